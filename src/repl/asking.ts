import { ask } from "../ask/ask.ts";
import { HelpvError } from "../errors.ts";
import { nothingFound, renderAnswer, renderResults } from "../render/results.ts";
import type { SearchReply } from "../search/result.ts";
import { search } from "../search/search.ts";
import type { Repl, Request } from "./repl-state.ts";

const SEARCH_RESULTS = 8;

export async function searchFor({ repl, signal }: Request, words: string): Promise<void> {
  const { navigator, printer } = repl;
  const options = { near: navigator.page?.path, limit: SEARCH_RESULTS, signal };
  const reply = await printer.withProgress("Searching", (onProgress) =>
    search(navigator.workspace, words, { ...options, onProgress }),
  );
  takeResults(repl, reply);
  await printer.show(reply, (canvas) => renderResults(reply, canvas));
}

export async function answer({ repl, signal }: Request, question: string): Promise<void> {
  const { navigator, printer } = repl;
  const options = { near: navigator.page?.path, llm: repl.flags.llm, turns: navigator.turns, signal };
  const reply = await printer.withProgress("Searching", (onProgress) =>
    ask(navigator.workspace, question, { ...options, onProgress }),
  );
  takeResults(repl, reply);
  await printer.show(reply, (canvas) => renderAnswer(reply, canvas));
}

function takeResults(repl: Repl, reply: SearchReply): void {
  const [best] = reply.results;
  if (!best) throw new HelpvError("not_found", nothingFound(reply));
  repl.results = reply.results;
  repl.shown = best;
  const here = repl.navigator.page?.command;
  if (here && best.command !== here) repl.printer.notice(`The best match is in ${best.command}. Enter 1 to go there.`);
}
