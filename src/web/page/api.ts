import type { Calls, Failure, Update } from "../protocol.ts";

export type Listeners = {
  signal?: AbortSignal;
  onProgress?: (label: string) => void;
  onNotice?: (message: string) => void;
  onText?: (piece: string) => void;
};

export class CallError extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.message);
    this.failure = failure;
  }
}

const ENDED = { code: "ended", message: "The server has ended.", hint: "Run `helpv web` to start it again." };

export async function call<Name extends keyof Calls>(
  name: Name,
  input: Calls[Name]["input"],
  { signal, onProgress, onNotice, onText }: Listeners = {},
): Promise<Calls[Name]["output"]> {
  try {
    const response = await fetch(`/api/${name}${location.search}`, {
      method: "POST",
      body: JSON.stringify(input),
      signal,
    });
    if (!response.ok || !response.body) throw new CallError({ code: "refused", message: await response.text() });
    for await (const line of linesOf(response.body)) {
      signal?.throwIfAborted();
      const update: Update<Calls[Name]["output"]> = JSON.parse(line);
      if ("result" in update) return update.result;
      if ("error" in update) throw new CallError(update.error);
      if ("text" in update) onText?.(update.text);
      else if ("notice" in update) onNotice?.(update.notice);
      else onProgress?.(update.progress);
    }
  } catch (error) {
    // `fetch` reports a lost connection as a TypeError.
    if (!(error instanceof TypeError)) throw error;
  }
  throw new CallError(ENDED);
}

async function* linesOf(body: NonNullable<Response["body"]>): AsyncGenerator<string> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unread = "";
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const lines = (unread + read.value).split("\n");
    unread = lines.pop() ?? "";
    yield* lines;
  }
}
