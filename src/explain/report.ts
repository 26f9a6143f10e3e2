import type { Part, Problem, ProblemKind, Remark, Span } from "./explanation.ts";
import { lastAtOrBefore, type Traced } from "./traced.ts";

export type Meaning = Pick<Part, "role" | "description" | "depth"> &
  Partial<Pick<Part, "command" | "flags" | "suggestion" | "expansion">>;

export type Finding = {
  kind: ProblemKind;
  command: string;
  message: string;
  suggestion?: string;
  /** Why the line may be right all the same. A finding with a doubt is a notice, and fails no check. */
  doubt?: string;
};

/** The text of an alias. It gets positions past the end of the line, so that it is read like the rest. */
type Annex = { text: string; offset: number; name: Span; parts: Part[] };

/** Gathers what is learnt about a line, in any order. */
export class Report {
  readonly line: string;
  readonly #lineStarts: number[];
  readonly #parts: Part[] = [];
  readonly #problems: Problem[] = [];
  readonly #warnings: Remark[] = [];
  readonly #notices = new Map<string, Remark>();
  readonly #annexes: Annex[] = [];

  constructor(line: string) {
    this.line = line;
    this.#lineStarts = [0, ...[...line.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length)];
  }

  /** Makes room for the text that the word at `name` stands for. */
  annex(text: string, name: Span): Traced {
    const last = this.#annexes.at(-1);
    const offset = (last ? last.offset + last.text.length : this.line.length) + 1;
    this.#annexes.push({ text, offset, name, parts: [] });
    return { text, originOf: (index) => offset + index };
  }

  add(span: Span, meaning: Meaning): void {
    const annex = this.#annexAt(span.start);
    const [start, end] = [span.start - (annex?.offset ?? 0), span.end - (annex?.offset ?? 0)];
    const { role, command = "", flags = [], description, depth, suggestion, expansion } = meaning;
    if (end <= start) return;
    const part: Part = {
      text: (annex?.text ?? this.line).slice(start, end),
      start,
      end,
      role,
      command,
      flags: [...flags],
      description,
      depth,
    };
    (annex?.parts ?? this.#parts).push({ ...part, ...(suggestion && { suggestion }), ...(expansion && { expansion }) });
  }

  find(span: Span, { kind, command, message, suggestion, doubt }: Finding): void {
    if (doubt) this.notice(span, `${message} ${doubt}`);
    else this.#problems.push({ kind, command, ...this.#remark(span, message), ...(suggestion && { suggestion }) });
  }

  warn(span: Span, message: string): void {
    this.#warnings.push(this.#remark(span, message));
  }

  /** The same words are said only once. */
  notice(span: Span, message: string): void {
    if (!this.#notices.has(message)) this.#notices.set(message, this.#remark(span, message));
  }

  get parts(): Part[] {
    const aliases = new Map(
      this.#annexes.map(({ name, text, parts }) => [name.start, { line: text, parts: flatten(parts) }]),
    );
    return flatten(this.#parts).map((part) =>
      aliases.has(part.start) ? { ...part, alias: aliases.get(part.start) } : part,
    );
  }

  get problems(): Problem[] {
    return inOrder(this.#problems);
  }

  get warnings(): Remark[] {
    return inOrder(this.#warnings);
  }

  get notices(): Remark[] {
    return inOrder([...this.#notices.values()]);
  }

  #annexAt(position: number): Annex | undefined {
    return position > this.line.length ? this.#annexes.findLast(({ offset }) => offset <= position) : undefined;
  }

  #remark(span: Span, message: string): Remark {
    const start = this.#annexAt(span.start)?.name.start ?? span.start;
    const end = this.#annexAt(span.end)?.name.end ?? span.end;
    const row = lastAtOrBefore(this.#lineStarts, start);
    const column = start - (this.#lineStarts[row] ?? 0) + 1;
    return { text: this.line.slice(start, end), message, start, end, line: row + 1, column };
  }
}

export function inOrder<Item extends Span>(items: Item[]): Item[] {
  return items.toSorted((a, b) => a.start - b.start || b.end - a.end);
}

/** A word that holds other parts, as `"in $(pwd) now"` does, keeps only the stretches around them. */
function flatten(parts: Part[]): Part[] {
  const flat: Part[] = [];
  const open: Part[] = [];
  let done = 0;
  const emit = (part: Part, end: number): void => {
    const start = Math.max(done, part.start);
    done = Math.max(done, end);
    const text = part.text.slice(start - part.start, end - part.start);
    if (text === part.text) flat.push(part);
    else if (/[^\s"'\\]/.test(text)) flat.push({ ...part, text, start, end });
  };
  const closeBefore = (position: number): void => {
    for (let last = open.at(-1); last; last = open.at(-1)) {
      emit(last, Math.min(last.end, position));
      if (last.end > position) return;
      open.pop();
    }
  };
  for (const part of inOrder(parts)) {
    closeBefore(part.start);
    open.push(part);
  }
  closeBefore(Number.POSITIVE_INFINITY);
  return flat;
}
