import { check as checkLine } from "../../explain/check.ts";
import { renderProblems } from "../../render/explanation.ts";
import { readLine, withConsent } from "../line-input.ts";
import type { Handler } from "../session.ts";

export const check: Handler<{ paths?: boolean; runHelp?: boolean }> = async (
  session,
  words,
  { paths, runHelp, json },
) => {
  const source = await readLine("check", words, session.context);
  const workspace = await session.workspace();
  const result = await withConsent(session, runHelp, (options) => checkLine(workspace, source, { ...options, paths }));
  if (!json)
    for (const { line, column, message } of result.notices) session.notice(`${line}:${column}: note: ${message}`);
  await session.show(result, (canvas) => renderProblems(result, source, canvas));
  return result.valid ? 0 : 1;
};
