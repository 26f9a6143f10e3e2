import type { Sheet } from "./sheet.ts";

const folded = new WeakMap<Sheet, string>();

/** Where the literal text occurs. It ignores case unless it holds a capital. */
export function matchesOf(sheet: Sheet, query: string): number[] {
  const text = query === query.toLowerCase() ? foldedText(sheet) : sheet.text;
  const offsets: number[] = [];
  if (query) for (let at = text.indexOf(query); at >= 0; at = text.indexOf(query, at + query.length)) offsets.push(at);
  return offsets;
}

function foldedText(sheet: Sheet): string {
  // İ is the one letter whose lower case is longer, which would shift every offset after it.
  const text = folded.get(sheet) ?? sheet.text.replaceAll("İ", "i").toLowerCase();
  folded.set(sheet, text);
  return text;
}
