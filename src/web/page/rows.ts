import type { Entry } from "../../catalog/entry.ts";
import type { Result } from "../../search/result.ts";
import { openingLink } from "./consent.ts";
import { type Child, h } from "./dom.ts";
import { link, NO_DETAIL, pageAt } from "./place.ts";

export function entryRow({ name, kind, description, definition }: Entry): HTMLElement {
  const title = h("span.title", h("b", name), h("small", kind));
  const text = description ? h("span.text", description) : h("span.text.mono", definition);
  return link("a.row", { ...NO_DETAIL, entry: name, of: kind }, title, text);
}

export function pageRow(command: string, summary: string): HTMLElement {
  return openingLink("a.row", command, {}, h("span.title", h("b", command)), h("span.text", summary));
}

export function resultRow(
  { command, kind, term, excerpt, source }: Result,
  terms: string[],
  number?: number,
): HTMLElement {
  const what =
    kind === "example" ? h("span", term) : h("span", h("b", command), kind === "option" && h("span.flag", ` ${term}`));
  const title = h("span.title", number !== undefined && h("span.number", `${number}`), what, h("small", source.name));
  return link("a.row", pageAt(command, source), title, h("span.text", ...marked(excerpt, terms)));
}

const ENDING = /^(|y|.?(e|s|es|ed|ing|er|ers|ly|ive|ively|ion|ions|ation|ies|ied|al))$/;

/** The terms are stems, so a word matches if it is one with an ending. A stem has "i" where the word ends in "y". */
function marked(text: string, terms: string[]): Child[] {
  const stems = terms.map((term) => term.replace(/(?<=...)i$/, ""));
  const isMatch = (word: string): boolean =>
    stems.some((stem) => word.startsWith(stem) && ENDING.test(word.slice(stem.length)));
  return text.split(/(\w+)/).map((piece) => (isMatch(piece.toLowerCase()) ? h("mark", piece) : piece));
}
