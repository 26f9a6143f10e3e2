import type { Result } from "../../search/result.ts";
import { type Child, h } from "./dom.ts";

const KEYS = [
  "mode",
  "q",
  "question",
  "line",
  "kind",
  "category",
  "tool",
  "page",
  "source",
  "lines",
  "flag",
  "entry",
  "of",
  "theme",
] as const;

/** All that the page shows follows from this, which it keeps in the URL's fragment. */
export type Place = Partial<Record<(typeof KEYS)[number], string>>;

export const NO_SCOPE: Place = { kind: undefined, category: undefined, tool: undefined };
export const NO_DETAIL: Place = {
  page: undefined,
  source: undefined,
  lines: undefined,
  flag: undefined,
  entry: undefined,
  of: undefined,
};

export function here(): Place {
  const parameters = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(KEYS.map((key) => [key, parameters.get(key) ?? undefined]));
}

function fragmentFor(change: Place): string {
  const kept = Object.entries({ ...here(), ...change }).filter(([, value]) => value);
  return `#${new URLSearchParams(kept)}`;
}

/** Typing replaces the last step of the history, so that Back does not undo it letter by letter. */
export function go(change: Place, { replace = false } = {}): void {
  const fragment = fragmentFor(change);
  history[replace || fragment === location.hash ? "replaceState" : "pushState"](null, "", fragment);
  dispatchEvent(new PopStateEvent("popstate"));
}

const changes = new WeakMap<Element, Place>();

export function link(selector: string, change: Place, ...children: Child[]): HTMLElement {
  const element = h(selector, ...children);
  changes.set(element, change);
  element.setAttribute("href", fragmentFor(change));
  markIfCurrent(element, here());
  element.addEventListener("click", (event) => {
    element.setAttribute("href", fragmentFor(change));
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(change);
  });
  return element;
}

export function markCurrentLinks(): void {
  const place = here();
  for (const element of document.links) markIfCurrent(element, place);
}

function markIfCurrent(element: Element, place: Place): void {
  const change = changes.get(element);
  if (!change) return;
  // A tool in the sidebar stays current while its pages are read.
  const keys = Object.keys("tool" in change ? NO_SCOPE : change) as (keyof Place)[];
  element.ariaCurrent = keys.every((key) => place[key] === change[key]) ? "true" : null;
}

export function pageAt(page: string, source?: Result["source"]): Place {
  return { ...NO_DETAIL, page, source: source?.name, lines: source && `${source.startLine}-${source.endLine}` };
}
