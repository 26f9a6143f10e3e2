import type { Reply } from "../ask/reply.ts";
import { truncate } from "./layout.ts";
import { renderAnswer } from "./results.ts";
import type { Canvas } from "./style.ts";

/** The answer from the help alone, then the user's own alias for it. */
export async function renderOfflineAnswer(reply: Reply, canvas: Canvas): Promise<string> {
  return [await renderAnswer(reply, canvas), renderAliases(reply, canvas)].filter(Boolean).join("\n\n");
}

export function renderAliases({ aliases = [] }: Reply, { style, width }: Canvas): string {
  return aliases
    .map(({ name, definition }) => truncate(`Your alias ${style.command(name)} runs ${definition}`, width))
    .join("\n");
}
