import type { Sheet } from "./sheet.ts";

const folded = new WeakMap<Sheet, string>();

/** Where a literal text, never empty, occurs. It ignores case unless it holds a capital. */
export function matchesOf(sheet: Sheet, query: string): Uint32Array {
  const text = query === query.toLowerCase() ? foldedText(sheet) : sheet.text;
  // One letter can match a tenth of a long page, and a list that grows would be copied again and again.
  const offsets = new Uint32Array(Math.floor(text.length / query.length));
  let count = 0;
  for (let at = text.indexOf(query); at >= 0; at = text.indexOf(query, at + query.length)) offsets[count++] = at;
  return offsets.subarray(0, count);
}

function foldedText(sheet: Sheet): string {
  // İ is the one letter whose lower case is longer, which would shift every offset after it.
  const text = folded.get(sheet) ?? sheet.text.replaceAll("İ", "i").toLowerCase();
  folded.set(sheet, text);
  return text;
}
