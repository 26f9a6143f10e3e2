import type { Readable, Writable } from "node:stream";
import { type Key, keyDecoder } from "./keys.ts";

type Streams = {
  stdin: Readable & { setRawMode?: (isRaw: boolean) => unknown };
  stdout: Writable & { columns?: number; rows?: number };
  /** Aborted when the program must end. */
  signal: AbortSignal;
};

/** What only the process can do or know. */
export type JobControl = {
  /** Stops the job, as Ctrl-Z does in a shell. Returns once it runs again. */
  suspend: () => void;
  /** Listens until the returned function is called. `exit` also comes before a crash is printed. */
  listen: (listeners: { exit: () => void; stopRequest: () => void; resume: () => void }) => () => void;
};

/** The sequences that switch something on in the terminal, and off again. */
export type Mode = { enter: string; leave: string };

const BRACKETED_PASTE: Mode = { enter: "\x1b[?2004h", leave: "\x1b[?2004l" };

/** Holds the terminal in raw mode, keeps keys until they are asked for, and gives it back on every way out. */
export class Terminal {
  readonly output: Streams["stdout"];
  readonly #streams: Streams;
  readonly #jobs: JobControl;
  readonly #modes = [BRACKETED_PASTE];
  readonly #redraws = new Set<() => void>();
  readonly #closing = new AbortController();
  #keys: Key[] = [];
  #wake: (() => void) | undefined;
  #request: { cancelKeys: string[]; controller: AbortController } | undefined;

  constructor(streams: Streams, jobs: JobControl) {
    const { stdin, stdout, signal } = streams;
    this.#streams = streams;
    this.#jobs = jobs;
    this.output = stdout;
    const decode = keyDecoder((key) => this.#receive(key));
    const close = (): void => this.close();
    const redraw = (): void => this.#redraw();
    const unlisten = jobs.listen({ exit: close, stopRequest: () => this.#suspend(), resume: () => this.#resume() });
    // The error listener stays: after a hang-up, even leaving raw mode fails.
    stdin.on("data", decode).on("end", close).on("error", close).resume();
    stdout.on("resize", redraw);
    signal.addEventListener("abort", close);
    this.#closing.signal.addEventListener("abort", () => {
      this.#release();
      stdin.off("data", decode).off("end", close).pause();
      stdout.off("resize", redraw);
      signal.removeEventListener("abort", close);
      unlisten();
      this.#request?.controller.abort();
      this.#wake?.();
    });
    this.#take();
    if (signal.aborted) close();
  }

  get size(): { columns: number; rows: number } {
    return { columns: this.output.columns || 80, rows: this.output.rows || 24 };
  }

  get isClosed(): boolean {
    return this.#closing.signal.aborted;
  }

  get hasKeysWaiting(): boolean {
    return this.#keys.length > 0;
  }

  write(text: string): void {
    if (!this.isClosed) this.output.write(text);
  }

  /** Undefined once the terminal is closed, or `until` has settled. */
  async nextKey(until?: Promise<unknown>): Promise<Key | undefined> {
    if (!this.hasKeysWaiting && !this.isClosed) {
      const arrival = new Promise<"key">((resolve) => {
        this.#wake = () => resolve("key");
      });
      if ((await Promise.race([arrival, ...(until ? [until.then(() => "over")] : [])])) === "over") return undefined;
    }
    return this.isClosed ? undefined : this.#keys.shift();
  }

  /** Does `work` with a signal that these keys abort. Other keys wait their turn. */
  async cancellable<Result>(cancelKeys: string[], work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
    const [outer, controller] = [this.#request, new AbortController()];
    this.#request = { cancelKeys, controller };
    if (this.isClosed) controller.abort();
    try {
      return await work(controller.signal);
    } finally {
      this.#request = outer;
    }
  }

  async withMode<Result>(mode: Mode, work: () => Promise<Result>): Promise<Result> {
    this.#modes.push(mode);
    this.write(mode.enter);
    try {
      return await work();
    } finally {
      this.#modes.pop();
      this.write(mode.leave);
    }
  }

  /** Calls `listener` after a resize, and after `fg`, until the returned function is called. */
  onRedraw(listener: () => void): () => void {
    this.#redraws.add(listener);
    return () => void this.#redraws.delete(listener);
  }

  close(): void {
    this.#closing.abort();
  }

  #receive(key: Key): void {
    if (key.name === "Ctrl-z") this.#suspend();
    else if (this.#request?.cancelKeys.includes(key.name)) {
      this.#keys = [];
      this.#request.controller.abort();
    } else {
      this.#keys.push(key);
      this.#wake?.();
    }
  }

  #suspend(): void {
    this.#release();
    this.#jobs.suspend();
    // Not left to SIGCONT: where no shell controls jobs, nothing stops and none follows.
    this.#take();
    this.#redraw();
  }

  #resume(): void {
    // Node skips setting the mode that it believes is set, and the shell may have changed it meanwhile.
    this.#streams.stdin.setRawMode?.(false);
    this.#streams.stdin.setRawMode?.(true);
    this.#redraw();
  }

  #redraw(): void {
    for (const listener of this.#redraws) listener();
  }

  #take(): void {
    this.#streams.stdin.setRawMode?.(true);
    this.write(this.#modes.map(({ enter }) => enter).join(""));
  }

  #release(): void {
    this.output.write(this.#modes.reduce((sequences, { leave }) => leave + sequences, ""));
    this.#streams.stdin.setRawMode?.(false);
  }
}
