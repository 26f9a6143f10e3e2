import { parse } from "unbash";
import type { Filter } from "../../catalog/catalog.ts";
import { codeOf } from "../../catalog/code.ts";
import { explain as explainCode } from "../../explain/explain.ts";
import { renderHeader } from "../../render/catalog.ts";
import { renderExplanation, renderSummary } from "../../render/explanation.ts";
import { withConsent } from "../line-input.ts";
import type { Handler } from "../session.ts";
import { catalogOf } from "./catalog.ts";

export const explain: Handler<Filter & { llm?: boolean; runHelp?: boolean }> = async (session, [name = ""], flags) => {
  const workspace = await session.workspace();
  const catalog = await catalogOf(session);
  const [entry] = catalog.show(name, flags);
  const code = codeOf(entry, catalog);
  const explanation = code
    ? await withConsent(session, flags.runHelp, (options) => explainCode(workspace, code, options))
    : undefined;
  const canvas = session.canvasOf();
  // The offline part is printed first, since a model may take a while.
  if (!flags.json) {
    session.print(renderHeader(entry, workspace.folders.home, canvas));
    if (explanation) session.print(`\n${renderExplanation(explanation, canvas)}`);
  }
  if (code && catalog.shell === "zsh" && parse(code).errors) {
    session.notice("This uses zsh's own syntax. helpv reads it as Bash would, and so cannot explain all of it.");
  }
  const summary =
    explanation && (flags.llm ?? workspace.settings.llm.enabled)
      ? await session.withProgress("Asking the model", async () =>
          (await import("../../ask/summarize.ts")).summarize(workspace, explanation, {
            signal: session.context.signal,
          }),
        )
      : undefined;
  await session.show({ entry, explanation, summary }, () => (summary ? renderSummary(summary, canvas) : ""));
  return 0;
};
