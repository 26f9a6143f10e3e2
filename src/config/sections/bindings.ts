import * as v from "valibot";
import { setting } from "../fields.ts";

/** One press: `{ modifier: "alt", letter: "h" }`. */
export type Stroke = { modifier: "alt" | "ctrl" | undefined; letter: string };

// The terminal keeps these for itself: interrupt, end of input, Backspace, Tab, Enter, flow control and suspend.
const RESERVED = /^[cdhijmqsz]$/;

/** The presses of a key such as `alt-h` or `ctrl-x f`. None for `none`, and undefined for what cannot be bound. */
export function parseKey(text: string): Stroke[] | undefined {
  const words = text.trim().toLowerCase().split(/\s+/);
  if (words.join() === "none" || words.join() === "") return [];
  const strokes = words.map((word, index): Stroke | undefined => {
    const [, name, letter] = /^(?:(alt|ctrl)[-+])?([a-z\d,./=])$/.exec(word) ?? [];
    if (!letter || (index === 0 && !name)) return undefined;
    if (name === "ctrl" && (RESERVED.test(letter) || !/[a-z]/.test(letter))) return undefined;
    return { modifier: name as Stroke["modifier"], letter };
  });
  return strokes.length <= 2 && strokes.every((stroke) => stroke !== undefined) ? strokes : undefined;
}

const key = v.pipe(
  v.string(),
  v.check(
    (text) => parseKey(text) !== undefined,
    'must be a key such as "alt-h", "ctrl-g" or "ctrl-x f", or "none". The terminal keeps Ctrl with c, d, h, i, j, m, q, s and z',
  ),
);

export const bindingsSection = v.strictObject({
  explain: setting(key, "alt-h", "Explains the line, and leaves it in place."),
  flag: setting(key, "alt-i", "Picks a flag for the command under the cursor, and inserts it."),
  question: setting(key, "alt-a", "Replaces a question on the line with a command."),
});
