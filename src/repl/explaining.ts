import { explain } from "../explain/explain.ts";
import type { Explanation, LineOptions } from "../explain/explanation.ts";
import { renderExplanation, renderSummary } from "../render/explanation.ts";
import { userAgrees } from "./moving.ts";
import type { Request } from "./repl-state.ts";

/** Explains with the help that is to be had, or with more if the user lets helpv ask the other tools. */
export async function explainLine({ repl, signal }: Request, operand: string): Promise<void> {
  const line = operand.replace(/^--llm\s+/, "");
  const { navigator, printer, flags } = repl;
  const attempt = (runHelp: LineOptions["runHelp"]): Promise<Explanation> =>
    printer.withProgress("Reading help", () => explain(navigator.workspace, line, { signal, runHelp }));
  const first = await attempt(flags.runHelp);
  const { unread } = first;
  const question = `No man page for ${unread.join(", ")}. Run ${unread.length > 1 ? "them" : "it"} with --help?`;
  const explanation = unread.length > 0 && (await userAgrees(repl, question)) ? await attempt(unread) : first;
  await printer.show(explanation, (canvas) => renderExplanation(explanation, canvas));
  // A pasted line may hold a secret, so the config alone does not send it to the model.
  if (flags.json || (line === operand && !flags.llm)) return;
  const { summarize } = await import("../ask/summarize.ts");
  const summary = await printer.withProgress("Asking the model", () =>
    summarize(navigator.workspace, explanation, { signal }),
  );
  if (summary) printer.print(renderSummary(summary, printer.canvasOf()));
}
