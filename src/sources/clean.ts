// biome-ignore-all lint/suspicious/noControlCharactersInRegex: removing them is this file's job

// A string sequence ends at its terminator or, left open, at the end of its line.
const ESCAPE_SEQUENCES =
  /(?:\x1b[\]PX^_]|[\x90\x98\x9d-\x9f])[^\x07\x1b\x9c\n]*(?:\x07|\x1b\\|\x9c)?|(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]?|\x1b[ -/]*[0-~]?/g;
// Direction overrides and zero-width marks can make a line read as something that it is not.
const CONTROLS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;

/** Makes outside text safe to show: no escape sequence, and no control character but newline and tab. */
export function dropControls(text: string): string {
  return text.replace(ESCAPE_SEQUENCES, "").replace(CONTROLS, "");
}

/** The plain lines that a program's output or a rendered manual would show on a terminal. */
export function cleanText(text: string): string {
  // A formatter draws a bullet as + overstruck with o.
  const unstruck = text.includes("\b")
    ? text.replace(/\+\x08(?:\+\x08)?o(?:\x08o)?/g, "•").replace(/[^\n\x08]\x08/g, "")
    : text;
  return dropControls(unstruck)
    .replace(/[\u2010\u00ad]$/gm, "\u00ad")
    .replace(/[\u2010\u2011\u2212]/g, "-")
    .replace(/[\u00a0\u2028\u2029]/g, " ")
    .split("\n")
    .map((line) => (line.includes("\t") ? expandTabs(line) : line).trimEnd())
    .join("\n")
    .replace(/\u00ad(?!$)/gm, "")
    .replaceAll("\u00ad", SOFT_BREAK)
    .replace(/^\n+/, "")
    .trimEnd();
}

/** Ends a line where the formatter, not the author, broke a word. */
export const SOFT_BREAK = "\u2010";

function expandTabs(line: string): string {
  // Each piece starts at a tab stop, so its own length says how far the next stop is.
  return line
    .split("\t")
    .map((piece) => piece.padEnd(piece.length + 8 - (piece.length % 8)))
    .join("");
}
