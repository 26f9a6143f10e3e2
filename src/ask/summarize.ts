import { maskSecrets } from "../catalog/mask.ts";
import { hasCode } from "../errors.ts";
import type { Explanation, Part } from "../explain/explanation.ts";
import type { Workspace } from "../pages/workspace.ts";
import { dropControls } from "../sources/clean.ts";
import { complete, reportFailure } from "./model/complete.ts";
import type { ModelOptions } from "./options.ts";
import { asData, clip, roomBeside } from "./prompt.ts";
import { fillTemplate } from "./template.ts";

const MIN_ROW_CHARACTERS = 80;

/**
 * The model's plain-words summary of a line, grounded in its parts. What looks secret is masked before it is sent.
 * When the model fails, the workspace is notified and there is no summary.
 */
export async function summarize(
  workspace: Workspace,
  explanation: Explanation,
  options: ModelOptions = {},
): Promise<string | undefined> {
  if (explanation.parts.length === 0) return undefined;
  const fill = (help: string): string => fillTemplate(workspace, "summary", { help });
  const content = fill(describe(explanation, roomBeside(workspace, fill(""))));
  try {
    return await complete(workspace, [{ role: "user", content }], options);
  } catch (error) {
    if (!hasCode(error, "model")) throw error;
    reportFailure(workspace, error);
    return undefined;
  }
}

function describe({ line, parts, warnings }: Explanation, room: number): string {
  const masked = maskSecrets(dropControls(line));
  const cautions = [...new Set(warnings.map(({ message }) => `Warning: ${maskSecrets(message)}`))].join("\n");
  const head = [clip(masked, room / 3), clip(cautions, room / 6)].filter(Boolean).join("\n\n");
  const left = room - head.length - MIN_ROW_CHARACTERS;
  const share = Math.max(MIN_ROW_CHARACTERS, Math.floor(left / parts.length));
  const rows = parts.slice(0, Math.floor(left / share)).map((part) => clip(rowOf(part, masked), share - 1));
  if (rows.length < parts.length) rows.push(`(${parts.length - rows.length} more parts are left out.)`);
  return asData(`${head}\n\n${rows.join("\n")}`);
}

// A secret is known by what stands before it, so a part shows only if it is still there in the masked line.
function rowOf({ text, role, command, description }: Part, maskedLine: string): string {
  const isSecret = !maskedLine.includes(text);
  const meaning = maskSecrets(isSecret ? description.replaceAll(text, "…") : description);
  return dropControls(
    `${isSecret ? "(hidden)" : clip(text, 60)} | ${role}${command && ` of ${command}`} | ${meaning}`,
  ).replace(/\s+/g, " ");
}
