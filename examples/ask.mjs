// Asks a question from a script: node ask.mjs "how do I follow redirects?" curl
import { HelpvError, openHelpv } from "helpv";

const [question = "", tool] = process.argv.slice(2);
const helpv = await openHelpv();
try {
  const { results } = await helpv.ask(question, { in: tool, limit: 3, signal: AbortSignal.timeout(60_000) });
  for (const { command, term, excerpt, source } of results) {
    console.log(`${command} ${term}\n  ${excerpt}\n  (${source.name}, line ${source.startLine})`);
  }
  if (results.length === 0) process.exitCode = 1;
} catch (error) {
  if (!(error instanceof HelpvError)) throw error;
  console.error(error.message, error.hint ?? "");
  process.exitCode = error.exitStatus;
} finally {
  await helpv.close();
}
