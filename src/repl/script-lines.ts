import { addAbortSignal, type Readable } from "node:stream";
import { HelpvError, throwIfCancelled } from "../errors.ts";

export const MAX_INPUT_LENGTH = 1_000_000;

export function tooLong(): HelpvError {
  return new HelpvError("too_large", "An input may be up to 1 MB long.", "Send a shorter one.");
}

/** The inputs in a stream, as they arrive. A line that ends in a backslash goes on in the next. */
export async function* scriptLines(stream: Readable, signal: AbortSignal): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let pending = "";
  try {
    for await (const chunk of addAbortSignal(signal, stream) as AsyncIterable<Buffer>) {
      decoder ??= new TextDecoder(encodingOf(chunk));
      const text = pending + decoder.decode(chunk, { stream: true });
      const lines = text.replace(/\r\n|\r(?!$)/g, "\n").split(/(?<!\\)\n/);
      pending = lines.pop() ?? "";
      yield* lines;
      if (pending.length > MAX_INPUT_LENGTH) throw tooLong();
    }
  } catch (error) {
    throwIfCancelled(signal);
    throw error;
  }
  if (pending) yield pending;
}

/** PowerShell writes UTF-16. A byte-order mark gives it away, and so does the zero beside the first letter. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}
