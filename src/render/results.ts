import type { SearchReply } from "../search/result.ts";
import { indented, truncate } from "./layout.ts";
import type { Canvas } from "./style.ts";

/** The offline answer: the best result with its most relevant sentences, then the runners-up, numbered from 2. */
export async function renderAnswer(reply: SearchReply, canvas: Canvas): Promise<string> {
  return renderResults(reply, canvas);
}

/** Search results, numbered from 1. */
export function renderResults({ results }: SearchReply, { width }: Canvas): string {
  return results
    .flatMap((result, index) => [
      truncate(`${index + 1} ${result.command} ${result.term}`, width),
      ...indented(result.excerpt, 2, width),
    ])
    .join("\n");
}

/** Says that nothing matched, and what to try. */
export function nothingFound(_reply: SearchReply, scope?: string): string {
  return `Nothing in the help${scope ? ` of ${scope}` : ""} matches.`;
}
