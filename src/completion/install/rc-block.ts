import { HelpvError } from "../../errors.ts";

const START = "# >>> helpv completions >>>";
const END = "# <<< helpv completions <<<";
// The block itself records what it takes to put the file back as it was.
const MADE_FILE = "# helpv created this file.";
const MADE_BREAK = "# helpv added the line break above.";

const BLOCK = new RegExp(`^((?:\xef\xbb\xbf)?)${START}\r?\n([^]*?)^${END}(?:\r?\n|$)`, "m");

/** An rc file, a character for each byte, so that any encoding survives an edit. Undefined when it is missing. */
export type RcText = string | undefined;

type Parts = { before: string; lines: string[]; after: string };

export function blockLines(text: RcText): string[] {
  return split(text ?? "")?.lines.filter(isCode) ?? [];
}

/** The lines that the user wrote, without comments. */
export function ownLines(text: RcText): string[] {
  const parts = split(text ?? "");
  return (parts ? parts.before + parts.after : (text ?? "")).split("\n").filter((line) => /^\s*[^\s#]/.test(line));
}

/** Adds lines to the block. A new block goes at `offset`, by default the end. */
export function withLines(text: RcText, added: string[], offset: number = text?.length ?? 0): string {
  const parts = split(text ?? "");
  if (parts) return added.every((line) => parts.lines.includes(line)) ? `${text}` : join(parts, added);
  const [before, after] = [text?.slice(0, offset) ?? "", text?.slice(offset) ?? ""];
  if (text === undefined) return join({ before, lines: [MADE_FILE], after }, added);
  if (/(^|^\xef\xbb\xbf|\n)$/.test(before)) return join({ before, lines: [], after }, added);
  return join({ before: `${before}\n`, lines: [MADE_BREAK], after }, added);
}

/** Takes lines out of the block, and the block itself with the last of them. */
export function withoutLines(text: RcText, removed: string[]): RcText {
  const parts = split(text ?? "");
  if (!parts?.lines.some((line) => removed.includes(line))) return text;
  const { before, after } = parts;
  const lines = parts.lines.filter((line) => !removed.includes(line));
  if (lines.some(isCode)) return join({ before, lines, after }, []);
  if (lines.includes(MADE_FILE) && before + after === "") return undefined;
  return lines.includes(MADE_BREAK) && after === "" ? before.replace(/\n$/, "") : before + after;
}

function isCode(line: string): boolean {
  return !line.startsWith("#");
}

function split(text: string): Parts | undefined {
  const match = BLOCK.exec(text);
  const [whole = "", mark = "", body = ""] = match ?? [];
  if ((match ? body : text).includes(START)) {
    throw new HelpvError("io", "helpv's block has lost its last line.", `Add "${END}" below it, or remove the block.`);
  }
  if (!match) return undefined;
  const lines = body.split(/\r?\n/).filter(Boolean);
  return { before: text.slice(0, match.index) + mark, lines, after: text.slice(match.index + whole.length) };
}

function join({ before, lines, after }: Parts, added: string[]): string {
  return before + [START, ...lines, ...added.filter((line) => !lines.includes(line)), END, after].join("\n");
}
