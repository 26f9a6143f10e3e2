import type { Definition } from "../entry.ts";

type Binding = Pick<Definition, "kind" | "name" | "definition">;

/** One spelling for the many that zsh and readline accept, so that a file and the live shell agree. */
export function keybind(key: string, action: string, keymap: string | undefined): Binding {
  const caret = key
    .replace(/\\[eE]|\\M-|^(?:Meta|M)-|\\033|\\x1b/gi, "^[")
    .replace(/\\C-|^(?:Control|C)-/gi, "^")
    .replace(/\\t|^tab$/gi, "^I")
    .replace(/\p{Cc}/gu, (control) => `^${String.fromCharCode(control.charCodeAt(0) ^ 64)}`)
    .replace(/\^[a-z]/g, (control) => control.toUpperCase());
  const isTyping = !keymap || /^(main|emacs|emacs-standard|viins|vi-insert)$/.test(keymap);
  return { kind: "keybind", name: isTyping ? caret : `${keymap} ${caret}`, definition: action };
}

/** Reads readline's `"\C-r": action`, in which bash 5.3 prints no colon for a shell command. */
export function readlineBinding(text: string, keymap: string | undefined): Binding[] {
  const [, quoted, named, action] = /^\s*(?:"((?:\\.|[^"\\])+)"\s*:?|([\w-]+):)\s*(\S.*)$/.exec(text) ?? [];
  const key = quoted ?? named;
  return key && action ? [keybind(key, action.replace(/^"(.*)"$/, "$1"), keymap)] : [];
}
