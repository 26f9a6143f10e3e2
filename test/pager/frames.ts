import { stripVTControlCharacters } from "node:util";
import { topOf } from "../../src/navigation/place.ts";
import { draw } from "../../src/pager/draw.ts";
import { createKeymap } from "../../src/pager/keymap.ts";
import { pagerStyle } from "../../src/pager/paint.ts";
import type { PagerState, Step } from "../../src/pager/state.ts";
import { update } from "../../src/pager/update.ts";
import { startAt } from "../../src/pager/view.ts";
import { assemble, withInherited } from "../../src/pages/page.ts";
import { parseDocument } from "../../src/parse/parse.ts";

export const STYLE = pagerStyle(true);

/** The pager on a page of the tool `garden`, made from its help and perhaps a manual. */
export function pagerOn(texts: string[], { columns = 60, rows = 10, keys = {} } = {}) {
  const path = ["garden"];
  const parsed = texts.map((text, at) => ({
    source: at
      ? { name: "man garden", kind: "manual" as const, text }
      : { name: "garden --help", kind: "help" as const, text },
    document: parseDocument(text, { path }),
  }));
  const content = { command: "garden", path, passable: [], isInline: false, revision: "", ...assemble(path, parsed) };
  return startAt(topOf(withInherited(content, [])), { columns, rows }, createKeymap(keys));
}

/** Presses keys, given by name with spaces between. Any other word is typed letter by letter. */
export function press(state: PagerState, keys: string): Step {
  const names = keys.split(" ").flatMap((word) => (/^[A-Z][a-z]+([A-Z]\w+|-.+)?$/.test(word) ? [word] : [...word]));
  const textOf = (name: string) => (name === "Space" ? " " : [...name].length === 1 ? name : "");
  return names.reduce<Step>((step, name) => update(step.state, { name, text: textOf(name), sequence: "" }), { state });
}

export function screenOf(state: PagerState) {
  return draw(state, STYLE).rows.map((row) => stripVTControlCharacters(row).trimEnd());
}
