import { explain as explainLine } from "../../explain/explain.ts";
import type { Explanation } from "../../explain/explanation.ts";
import { renderExplanation, renderSummary } from "../../render/explanation.ts";
import { readLine, withConsent } from "../line-input.ts";
import type { Handler, Session } from "../session.ts";

type ExplainFlags = { llm?: boolean; refresh?: boolean; runHelp?: boolean };

export const explain: Handler<ExplainFlags> = async (session, words, { llm, refresh, runHelp, json }) => {
  const line = await readLine("explain", words, session.context);
  const workspace = await session.workspace();
  const explanation = await withConsent(session, runHelp, (options) => explainLine(workspace, line, options));
  // The parts are shown first, so that a slow or failed model holds nothing back.
  if (!json) session.print(renderExplanation(explanation, session.canvasOf()));
  const summary = llm ? await summaryOf(session, explanation, refresh) : undefined;
  await session.show({ ...explanation, summary }, (canvas) => (summary ? renderSummary(summary, canvas) : ""));
  return 0;
};

async function summaryOf(session: Session, explanation: Explanation, refresh?: boolean): Promise<string | undefined> {
  const { summarize } = await import("../../ask/summarize.ts");
  const [workspace, { signal }] = [await session.workspace(), session.context];
  return session.withProgress("Asking the model", () => summarize(workspace, explanation, { refresh, signal }));
}
