import type { Settings } from "../config/schema.ts";
import { clashes, PAGER_ACTIONS, type PagerAction, pressesOf } from "../config/sections/keys.ts";

/** Each action with its keys as they are bound now. A key is one press, or two. */
export type Keymap = { action: PagerAction; keys: string[][] }[];

/** A key that the user gave to one action is taken from the defaults of the others. */
export function createKeymap(chosen: Partial<Settings["keys"]>): Keymap {
  const taken = Object.values(chosen).flat();
  return (Object.keys(PAGER_ACTIONS) as PagerAction[]).map((action) => {
    const defaults = PAGER_ACTIONS[action].keys.filter((key) => !taken.some((other) => clashes(key, other)));
    return { action, keys: (chosen[action]?.length ? chosen[action] : defaults).map(pressesOf) };
  });
}

/** The action for a press, after the one that is `pending`. A press that only begins a key becomes pending itself. */
export function lookUp(keymap: Keymap, press: string, pending?: string): { action?: PagerAction; pending?: string } {
  const boundTo = (first: string, second?: string): PagerAction | undefined =>
    keymap.find(({ keys }) => keys.some((key) => key[0] === first && key[1] === second))?.action;
  const action = (pending && boundTo(pending, press)) || boundTo(press);
  if (action) return { action };
  return keymap.some(({ keys }) => keys.some(([first]) => first === press)) ? { pending: press } : {};
}

export function keysFor(keymap: Keymap, wanted: PagerAction): string[] {
  return keymap.find(({ action }) => action === wanted)?.keys.map((presses) => presses.join("")) ?? [];
}
