import { nothingFound, renderResults } from "../../render/results.ts";
import type { Handler } from "../session.ts";

export const search: Handler<{ in?: string; limit?: number; runHelp?: boolean }> = async (session, words, flags) => {
  const helpv = await session.helpv();
  const options = { in: flags.in, limit: flags.limit ?? 10, signal: session.context.signal };
  const reply = await session.withProgress("Searching", (onProgress) =>
    session.confirming(flags.runHelp, (runHelp) => helpv.search(words.join(" "), { ...options, runHelp, onProgress })),
  );
  await session.show(reply, (canvas) => renderResults(reply, canvas));
  if (reply.results.length > 0) return 0;
  session.notice(nothingFound(reply, flags.in));
  return 1;
};
