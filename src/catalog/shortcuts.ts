import { parse } from "unbash";
import type { Entry } from "./entry.ts";
import { textOf } from "./rc/builtins.ts";
import type { Shortcut } from "./shortcuts-file.ts";

// These run the command after them, and that is the one whose help is wanted.
const WRAPPERS = /^(command|builtin|noglob|nocorrect|exec|env|sudo|doas|\w+=.*)$/;

/** What the quick look-up keeps: aliases already split into words, so that it needs no shell parser. */
export function shortcutsOf(entries: Entry[]): Shortcut[] {
  return entries.flatMap(({ kind, name, definition, description, origin, file, line, ...entry }): Shortcut[] => {
    if (entry.inactive || entry.shadowedBy) return [];
    const common = { name, description, isOwn: origin === "rc", file, line };
    if (kind === "function") return [{ ...common, kind }];
    return kind === "alias" ? [{ ...common, kind, definition, ...commandOf(definition) }] : [];
  });
}

function commandOf(definition: string): { words: string[]; isSimple: boolean } {
  const { commands } = parse(definition);
  let node = commands[0]?.command;
  const isSimple = commands.length === 1 && node?.type === "Command";
  while (node?.type === "AndOr" || node?.type === "Pipeline") [node] = node.commands;
  if (node?.type !== "Command" || !node.name) return { words: [], isSimple: false };
  const words = [node.name, ...node.args].map(textOf);
  while (WRAPPERS.test(words[0] ?? "") && /^[^-]/.test(words[1] ?? "")) words.shift();
  return { words, isSimple };
}
