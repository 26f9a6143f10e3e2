import type { Settings } from "../../config/schema.ts";
import { parseKey, type Stroke } from "../../config/sections/bindings.ts";
import { HelpvError } from "../../errors.ts";
import type { BindingShell } from "../shells.ts";
import { fillTemplates } from "../template.ts";

type Syntax = {
  ctrl: string;
  /** The line that binds a key in the usual keymap, and the one for vi's insert mode. */
  bind: (keys: string, handler: string) => [usual: string, vi: string];
};

const SYNTAX: Record<BindingShell, Syntax> = {
  bash: {
    ctrl: "\\C-",
    bind: (keys, handler) => [
      `  bind -m emacs -x '"${keys}": ${handler}'`,
      `  bind -m vi-insert -x '"${keys}": ${handler}'`,
    ],
  },
  zsh: {
    ctrl: "^",
    bind: (keys, handler) => [`bindkey -M emacs '${keys}' ${handler}`, `bindkey -M viins '${keys}' ${handler}`],
  },
  fish: { ctrl: "\\c", bind: (keys, handler) => [`bind ${keys} ${handler}`, `bind -M insert ${keys} ${handler}`] },
};

/** Shell code that only defines functions and binds keys: helpv starts when a key is pressed. */
export function bindingsScript(shell: BindingShell, bindings: Settings["bindings"]): string {
  const { ctrl, bind } = SYNTAX[shell];
  const spell = ({ modifier, letter }: Stroke): string => (modifier ? { alt: "\\e", ctrl }[modifier] : "") + letter;
  const bound = Object.entries(bindings)
    .map(([action, key]) => ({ action, strokes: parseKey(key) ?? [] }))
    .filter(({ strokes }) => strokes.length > 0)
    .map((binding) => ({ ...binding, keys: binding.strokes.map(spell).join("") }));
  const lines = bound.flatMap(({ action, strokes, keys }) => {
    const rival = bound.find((other) => other.action !== action && other.keys.startsWith(keys));
    if (rival) {
      const message = `bindings.${action} and bindings.${rival.action} start with the same key.`;
      throw new HelpvError("bad_config", message, "Run `helpv config edit` to give each its own.");
    }
    // Alt sends Escape first, so in vi mode Alt-a would take over a quick Escape, a.
    return bind(keys, `_helpv_${action}`).slice(0, strokes[0]?.modifier === "alt" ? 1 : 2);
  });
  return fillTemplates(shell, ["keys"], { BINDINGS: lines.join("\n") || "true" });
}
