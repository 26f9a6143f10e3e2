import { ask } from "../ask/ask.ts";
import type { Reply } from "../ask/reply.ts";
import { hasCode } from "../errors.ts";
import { nothingNear } from "../navigation/navigator.ts";
import { renderOfflineAnswer } from "../render/offline-answer.ts";
import { renderResults } from "../render/results.ts";
import { search } from "../search/search.ts";
import { userAgrees } from "./moving.ts";
import type { Repl, Request } from "./repl-state.ts";

const SEARCH_RESULTS = 8;

export async function searchFor({ repl, signal }: Request, words: string): Promise<void> {
  const { navigator, printer } = repl;
  const options = { near: navigator.page?.path, limit: SEARCH_RESULTS, signal };
  const reply = await printer.withProgress("Searching", (onProgress) =>
    search(navigator.workspace, words, { ...options, onProgress }),
  );
  await printer.show(reply, (canvas) => renderResults(reply, canvas));
  takeResults(repl, reply);
}

export async function answer(request: Request, question: string): Promise<void> {
  const { repl } = request;
  try {
    await answerOnce(request, question, repl.flags.runHelp);
  } catch (error) {
    if (!hasCode(error, "needs_confirmation")) throw error;
    await answerOnce(request, question, await userAgrees(repl, error.message));
  }
}

async function answerOnce({ repl, signal }: Request, question: string, isConfirmed?: boolean): Promise<void> {
  const { navigator, printer, flags } = repl;
  const { workspace, page, turns } = navigator;
  const llm = flags.llm ?? workspace.settings.llm.enabled;
  const mayRunHelp = navigator.mayRunHelp(isConfirmed);
  const answering = (onText?: (piece: string) => void): Promise<Reply> =>
    printer.withProgress("Searching", (onProgress) =>
      ask(workspace, question, { near: page?.path, llm, turns, signal, onProgress, onText, mayRunHelp }),
    );
  const isStreamed = llm && !flags.json;
  const reply = await (isStreamed ? printer.stream(answering) : answering());
  if (!isStreamed) await printer.show(reply, (canvas) => renderOfflineAnswer(reply, canvas));
  if (reply.answer) navigator.addTurn({ question, answer: reply.answer.text });
  takeResults(repl, reply);
}

/** Makes the results open by number, and says so when the best lies off this page. */
function takeResults(repl: Repl, reply: Reply): void {
  const number = reply.answer?.citations[0] ?? 1;
  const best = reply.results[number - 1];
  if (!best) throw nothingNear(reply);
  repl.results = reply.results;
  repl.shown = best;
  const here = repl.navigator.page?.command;
  if (here && best.command !== here)
    repl.printer.notice(`\nThe best match is in ${best.command}, not ${here}. Enter ${number} to go there.`);
  const [unread] = reply.undocumented;
  if (unread)
    repl.printer.notice(`${unread} has no man page, and was not searched. \`:open ${unread}\` reads its help.`);
}
