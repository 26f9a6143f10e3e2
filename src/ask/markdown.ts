// The little of Markdown that a model's answer needs. It imports nothing, so the web page shares it.

type Block = { kind: "prose"; text: string } | { kind: "code"; language: string; text: string };

/** `[1]`, `[1, 2]` or `[1-3]`, but not an index such as `args[1]`. */
export const CITATION = /(?<![\w$])\[(\d{1,3}(?:\s*[,–-]\s*\d{1,3})*)\]/g;

/** The language that a fence line names, `""` if it names none, and undefined for any other line. */
export function fenceLanguage(line: string): string | undefined {
  return /^\s*(?:`{3,}|~{3,})\s*([\w+#-]*)[^`]*$/.exec(line)?.[1]?.toLowerCase();
}

export function isShellLanguage(language: string): boolean {
  return /^(|sh|bash|zsh|shell|console|shell-session|terminal)$/.test(language);
}

/** A block that is still open counts as closed, so that an answer can be shown while it streams. */
export function splitBlocks(text: string): Block[] {
  const blocks: Block[] = [];
  let [language, margin, lines] = [undefined as string | undefined, 0, [] as string[]];
  const close = (): void => {
    const joined = lines.join("\n").replace(/^\n+/, "").trimEnd();
    if (joined)
      blocks.push(language === undefined ? { kind: "prose", text: joined } : { kind: "code", language, text: joined });
    lines = [];
  };
  for (const line of text.split("\n")) {
    const fence = fenceLanguage(line);
    if (fence === undefined) lines.push(withoutMargin(line, margin));
    else {
      close();
      language = language === undefined ? fence : undefined;
      margin = language === undefined ? 0 : line.search(/\S/);
    }
  }
  close();
  return blocks;
}

/** Code in a list item is indented as far as its fence. */
export function withoutMargin(line: string, margin: number): string {
  return line.slice(Math.min(margin, Math.max(line.search(/\S/), 0)));
}

/** Prose cut at its backticks: the odd pieces are code. */
export function splitCodeSpans(prose: string): string[] {
  return prose.split(/`+([^`\n]+)`+/);
}

/** The numbers inside one citation's brackets. */
export function citedNumbers(list: string): number[] {
  return list.split(",").flatMap((item) => {
    const [from = 0, to = from] = item.split(/[–-]/).map(Number);
    return Array.from({ length: Math.max(0, to - from + 1) }, (_, step) => from + step);
  });
}
