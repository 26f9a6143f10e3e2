import { CallError, type Listeners } from "./api.ts";
import { type Child, fill, h, sentence } from "./dom.ts";

/** What a view draws with. It is passed to `call` as it is. */
export type Frame = Listeners & {
  signal: AbortSignal;
  show: (...children: Child[]) => void;
  /** Replaces this view with another, though the place is the same. */
  redraw: (view: View) => void;
};

export type View = (frame: Frame) => Promise<void>;

/** A part of the page that shows one view at a time, and abandons a view that is still loading for the next. */
export class Pane {
  readonly #element: HTMLElement;
  #key: string | undefined;
  #loading = new AbortController();
  #drawn = Promise.resolve();

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** Draws `view`, unless what it depends on is as it was. */
  async update(dependencies: unknown[], view: View): Promise<void> {
    const key = JSON.stringify(dependencies);
    if (key === this.#key) return;
    this.#key = key;
    this.#drawn = this.#draw(view);
    await this.#drawn;
  }

  /** Acts once the present view is whole, unless another has replaced it by then. */
  whenDrawn(action: () => void): void {
    const { signal } = this.#loading;
    void this.#drawn.then(() => signal.aborted || action());
  }

  async #draw(view: View): Promise<void> {
    this.#loading.abort();
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    const element = this.#element;
    const [notices, progress] = [h("div.notices"), h("p.progress", "Reading…")];
    let isFirst = true;
    const show = (...children: Child[]): void => {
      if (signal.aborted) return;
      const hadFocus = element.contains(document.activeElement);
      fill(element, notices, ...children, progress);
      if (isFirst) element.scrollTop = 0;
      if (hadFocus) element.focus({ preventScroll: true });
      isFirst = false;
    };
    // The old content stays until the new is there, so that typing does not flicker.
    element.append(progress);
    element.ariaBusy = "true";
    try {
      await view({
        signal,
        show,
        redraw: (next) => void this.#draw(next),
        onNotice: (message) => notices.append(note(message)),
        onProgress: (label) => fill(progress, `${label}…`),
      });
    } catch (error) {
      show(failureNote(error));
    } finally {
      progress.remove();
      if (!signal.aborted) element.ariaBusy = null;
    }
  }
}

export function note(message: string, tone: "plain" | "warning" = "plain"): HTMLElement {
  return h(`p.note.${tone}`, ...sentence(message));
}

export function failureNote(error: unknown): HTMLElement {
  const { message, hint = "" } = error instanceof CallError ? error.failure : { message: String(error), hint: "" };
  return note(`${message} ${hint}`.trim());
}
