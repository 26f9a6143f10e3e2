import type { PagerAction } from "../config/sections/keys.ts";
import type { Key } from "../terminal/keys.ts";
import { findingOption, findingSubcommand } from "./finders.ts";
import { lookUp } from "./keymap.ts";
import { updateOverlay } from "./overlays.ts";
import { atNextMatch } from "./searching.ts";
import { lastRow } from "./sheet.ts";
import type { Effect, PagerState, Step } from "./state.ts";
import { atSection, inOtherSource, pageHeight, scrolledBy, scrolledTo } from "./view.ts";

const halfPage = (state: PagerState): number => Math.ceil(pageHeight(state) / 2);

const ACTIONS: Record<PagerAction, Effect | ((state: PagerState) => PagerState)> = {
  scroll_down: (state) => scrolledBy(state, 1),
  scroll_up: (state) => scrolledBy(state, -1),
  half_page_down: (state) => scrolledBy(state, halfPage(state)),
  half_page_up: (state) => scrolledBy(state, -halfPage(state)),
  page_down: (state) => scrolledBy(state, pageHeight(state)),
  page_up: (state) => scrolledBy(state, -pageHeight(state)),
  top: (state) => scrolledTo({ ...state, target: undefined }, { block: 0, row: 0 }),
  bottom: (state) => scrolledTo({ ...state, target: undefined }, lastRow(state.sheet)),
  next_section: (state) => atSection(state, 1),
  prev_section: (state) => atSection(state, -1),
  search: (state) => ({
    ...state,
    overlay: { kind: "search", query: "", before: { top: state.top, search: state.search } },
  }),
  next_match: (state) => atNextMatch(state, 1),
  prev_match: (state) => atNextMatch(state, -1),
  find_subcommand: findingSubcommand,
  find_option: findingOption,
  open_command: { kind: "listCommands" },
  back: { kind: "back" },
  switch_source: inOtherSource,
  ask: (state) => ({ ...state, overlay: { kind: "question", query: "" } }),
  repl: { kind: "leave", exit: "repl" },
  help: (state) => ({ ...state, overlay: { kind: "keys", scroll: 0 } }),
  quit: { kind: "leave", exit: "quit" },
};

const WHEEL: Record<string, PagerAction> = { WheelUp: "scroll_up", WheelDown: "scroll_down" };

/** What a key does. It touches neither the terminal nor the disk. */
export function update(before: PagerState, key: Key): Step {
  const bound = lookUp(before.keymap, key.name, before.pending);
  const action = WHEEL[key.name] ?? bound.action;
  const state = { ...before, message: undefined, pending: before.overlay ? undefined : bound.pending };
  if (key.name === "Ctrl-c") return { state, effect: { kind: "leave", exit: "interrupt" } };
  if (state.overlay) return updateOverlay(state, state.overlay, { ...key, action });
  if (!action) return { state };
  const outcome = ACTIONS[action];
  return typeof outcome === "function" ? { state: outcome(state) } : { state, effect: outcome };
}
