/** The lines of one definition, as indexes, both included. */
export type Span = { first: number; last: number };

const CATEGORY_MARKER = /^\s*#::(.*)$/;
// A ruler, an editor's or linter's directive, or code that was switched off.
const NOT_PROSE =
  /^(!|[^\p{L}\p{N}]*$|shellcheck |vim?:|(alias|export) \S+=|(source|\.) [~$/"]|[-=#*]{3,}.*[-=#*]{3,}$)/u;
const MAX_DESCRIPTION = 1000;

/** The comment above a definition, else the one that ends its first line or opens its body. */
export function descriptionOf(lines: readonly string[], { first, last }: Span): string {
  const above: string[] = [];
  for (let at = first - 1; isComment(lines[at]); at--) {
    const text = proseOf(lines[at] ?? "");
    if (text) above.unshift(text);
    else if (above.length > 0 || lines[at]?.trim() !== "#") break;
  }
  const opening = last > first && isComment(lines[first + 1]) ? lines[first + 1] : "";
  const text = above.join(" ") || proseOf(trailingComment(lines[first] ?? "")) || proseOf(opening ?? "");
  return text.slice(0, MAX_DESCRIPTION);
}

/** The category of each line. `#:: Name` starts one, and the next marker or two blank lines end it. */
export function categoriesOf(lines: readonly string[], definitions: Span[]): (string | undefined)[] {
  const inner = new Set<number>();
  for (const { first, last } of definitions) for (let at = first + 1; at <= last; at++) inner.add(at);
  let category: string | undefined;
  return lines.map((line, at) => {
    if (inner.has(at)) return category;
    const marker = CATEGORY_MARKER.exec(line);
    if (marker) category = marker[1]?.trim().slice(0, 100) || undefined;
    else if (line.trim() === "" && lines[at - 1]?.trim() === "") category = undefined;
    return category;
  });
}

function isComment(line: string | undefined): boolean {
  return line !== undefined && /^\s*#/.test(line) && !CATEGORY_MARKER.test(line);
}

function proseOf(comment: string): string {
  const text = comment
    .slice(0, MAX_DESCRIPTION)
    .replace(/^\s*#+/, "")
    .trim();
  return NOT_PROSE.test(text) ? "" : text;
}

function trailingComment(line: string): string {
  // A generated file may hold thousands of definitions on one line.
  if (line.length > MAX_DESCRIPTION) return "";
  const tokens = line.matchAll(/\\.|'[^']*'?|"(?:\\.|[^"\\])*"?|(?<=\s)#.*/g);
  return [...tokens].find(([token]) => token.startsWith("#"))?.[0] ?? "";
}
