import type { Reply } from "../ask/reply.ts";
import { createAnswerPrinter } from "../render/model-answer.ts";
import type { Session } from "./session.ts";

/** Prints a model's answer as it arrives, then the rest of the reply. */
export async function streamReply(
  session: Session,
  answering: (onText: (piece: string) => void) => Promise<Reply>,
): Promise<Reply> {
  const printer = await createAnswerPrinter(session.canvasOf(), (text) => session.write(text));
  const reply = await answering(printer.onText);
  await printer.finish(reply);
  return reply;
}
