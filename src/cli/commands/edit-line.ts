import type { Line } from "../../completion/keys/flag.ts";
import { commandOf } from "../../completion/keys/suggestion.ts";
import { HelpvError } from "../../errors.ts";
import { nothingFound, renderAnswer } from "../../render/results.ts";
import { dropControls } from "../../sources/clean.ts";
import type { Handler, Session } from "../session.ts";

/** Ends each half of the line, so that the shell keeps trailing line breaks. */
const SEPARATOR = "\x1f";
const MAX_LINE = 100_000;

/** Serves a key from `helpv init`: prints the new line, or fails and so leaves the old one. */
export const editLine: Handler = async (session, [key, before = "", after = ""]) => {
  if (before.length + after.length > MAX_LINE) {
    throw new HelpvError("too_large", "The line is longer than 100,000 characters.", "Use the key on a part of it.");
  }
  const line =
    key === "flag"
      ? await (await import("../flag-picker.ts")).pickFlag(session, { before, after })
      : await answer(session, before + after);
  if (!line) return 1;
  session.context.stdout.write(line.before + SEPARATOR + line.after + SEPARATOR);
  return 0;
};

async function answer(session: Session, line: string): Promise<Line | undefined> {
  const question = line.replace(/^[\s#]+/, "").trim();
  if (!question) throw new HelpvError("usage", "There is no question on the line.", "Type one, then press the key.");
  const [workspace, { ask }] = await Promise.all([session.workspace(), import("../../ask/ask.ts")]);
  const { signal, stderr } = session.context;
  const reply = await session.withProgress("Searching", (onProgress) =>
    ask(workspace, question, { access: "named", command: true, signal, onProgress }),
  );
  const [best] = reply.results;
  if (!best) return void session.notice(nothingFound(reply, undefined));

  const { command, unverified = [], reasons = [], warnings = [] } = reply.answer ?? {};
  if (command && unverified.length === 0) {
    for (const warning of warnings) session.notice(`Warning: ${warning}`);
    return { before: dropControls(command), after: "" };
  }
  if (command) session.notice([`The model's command failed the check: ${command}`, ...reasons].join("\n"));
  stderr.write(`${await renderAnswer({ ...reply, results: [best] }, session.canvasOf("stderr"))}\n`);
  return { before: commandOf(best), after: "" };
}
