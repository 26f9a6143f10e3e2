import type { Reply } from "../ask/reply.ts";
import { createAnswerPrinter } from "../render/model-answer.ts";
import type { Session } from "./session.ts";

/** Prints a model's answer as it arrives, then the rest of the reply. */
export async function streamReply(
  session: Session,
  answering: (onText: (piece: string) => void) => Promise<Reply>,
): Promise<Reply> {
  const printer = await createAnswerPrinter(session.canvasOf(), appenderOf(session));
  const reply = await answering(printer.onText);
  await printer.finish(reply);
  return reply;
}

/** Appends to stdout. On a terminal the first line waits until it is whole, because printing a line ends the spinner. */
function appenderOf(session: Session): (text: string) => void {
  const { stdout, stderr } = session.context;
  let held = stderr.isTTY ? "" : undefined;
  return (text) => {
    if (held === undefined) return void stdout.write(text);
    held += text;
    const end = held.lastIndexOf("\n");
    if (end < 0) return;
    session.print(held.slice(0, end));
    stdout.write(held.slice(end + 1));
    held = undefined;
  };
}
