import { loadHighlighter } from "../render/highlight.ts";
import { createStyle } from "../render/style.ts";
import type { Token } from "./protocol.ts";

// Outside text has lost its control characters, so these cannot occur in it.
const [OPEN, NAMED, CLOSE] = ["\x01", "\x02", "\x03"];
const MARKED = ["bold", "good", "quiet", "placeholder", "flag"] as const;
const MAX_HIGHLIGHTED_CHARACTERS = 50_000;

/** Shell code as the terminal would highlight it, but as data, so that the page never has to parse HTML. */
export async function tokensOf(code: string): Promise<Token[]> {
  if (code.length > MAX_HIGHLIGHTED_CHARACTERS) return [{ text: code }];
  const markers = MARKED.map((name) => [name, (text: string) => OPEN + name + NAMED + text + CLOSE]);
  const highlight = await loadHighlighter({ ...createStyle(false), ...Object.fromEntries(markers), isColored: true });
  const styles: string[] = [];
  const tokens: Token[] = [];
  for (const piece of highlight(code).split(new RegExp(`(${OPEN}\\w+${NAMED}|${CLOSE})`))) {
    if (piece === CLOSE) styles.pop();
    else if (piece.startsWith(OPEN)) styles.push(piece.slice(1, -1));
    else if (piece) tokens.push({ text: piece, style: styles.at(-1) });
  }
  return tokens;
}
