import { explain as explainLine } from "../../explain/explain.ts";
import { renderExplanation } from "../../render/explanation.ts";
import { readLine, withConsent } from "../line-input.ts";
import type { Handler } from "../session.ts";

export const explain: Handler<{ llm?: boolean; runHelp?: boolean }> = async (session, words, flags) => {
  const line = await readLine("explain", words, session.context);
  const workspace = await session.workspace();
  const explanation = await withConsent(session, flags.runHelp, (options) => explainLine(workspace, line, options));
  await session.show(explanation, (canvas) => renderExplanation(explanation, canvas));
  return 0;
};
