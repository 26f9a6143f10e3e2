import type { SourcesSettings } from "../config/sections/sources.ts";
import { type Definition, type Entry, groupBy, KINDS, type Kind, keyOf, type ParsedDefinition } from "./entry.ts";

export type Sources = {
  parsed: ParsedDefinition[];
  /** Undefined where there is no snapshot. */
  live?: Definition[];
  /** Keys whose parsed definitions have changed since the snapshot, which therefore no longer speaks for them. */
  edited: string[];
  binaries: Definition[];
};

const SETTING_OF = {
  alias: "aliases",
  function: "functions",
  binary: "binaries",
  export: "exports",
  keybind: "keybinds",
  completion: "completions",
} as const;
const COMMAND_KINDS: Kind[] = ["alias", "function", "binary"];
const ORIGINS: Definition["origin"][] = ["rc", "plugin", "path"];

export function isIncluded({ kind }: Definition, settings: SourcesSettings): boolean {
  return settings[SETTING_OF[kind]];
}

/** One entry for each name of each kind: the user's own first, then by kind and name. */
export function mergeEntries({ parsed, live, edited, binaries }: Sources, settings: SourcesSettings): Entry[] {
  const outdated = new Set(edited);
  const written = groupBy<ParsedDefinition>([...parsed, ...binaries], keyOf);
  // A key that is written as `$terminfo[kcuu1]` has another name in the live shell.
  const boundByVariable = new Set(
    parsed.filter(({ kind, name }) => kind === "keybind" && name.includes("$")).map(({ definition }) => definition),
  );
  const running = new Map(
    live
      ?.filter((item) => !outdated.has(keyOf(item)))
      .filter((item) => item.kind !== "keybind" || !boundByVariable.has(item.definition))
      .map((item) => [keyOf(item), item]),
  );
  // The live shell says nothing about files that it does not read.
  const canTell = (key: string): boolean => Boolean(live) && !outdated.has(key) && settings.rc_files.length === 0;
  const entries = [...new Set([...written.keys(), ...running.keys()])]
    .flatMap((key) => settle(written.get(key) ?? [], running.get(key), canTell(key)))
    .filter((entry) => isIncluded(entry, settings) && !isIgnored(entry, settings));
  linkCommands(entries);
  return entries.sort(
    (a, b) =>
      ORIGINS.indexOf(a.origin) - ORIGINS.indexOf(b.origin) ||
      KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
      (a.name < b.name ? -1 : 1),
  );
}

/** Picks the definition that holds. The live shell knows which branch was taken, and what a plugin replaced. */
function settle(written: ParsedDefinition[], live: Definition | undefined, canTell: boolean): Entry[] {
  const winner: ParsedDefinition | undefined = live
    ? (written.findLast((one) => one.definition === live.definition) ??
      written.findLast((one) => mayHaveMade(one, live)) ??
      live)
    : written.at(-1);
  // What a plugin's file holds, but the shell did not load, is of no use to anyone.
  if (!winner || (canTell && !live && written.every(({ origin }) => origin === "plugin"))) return [];
  const shadows = written.filter((one) => one !== winner).reverse();
  const entry: Entry = { ...plain(winner), shadows: shadows.map(plain) };
  const isAbsent = canTell && !live && (entry.kind === "alias" || entry.kind === "function");
  if (isAbsent && written.every(({ isConditional }) => isConditional)) entry.inactive = true;
  return [entry];
}

/** The shell expands variables and reformats functions, so the two texts can differ. */
function mayHaveMade(written: Definition, live: Definition): boolean {
  if (written.kind === "function") return !live.file || sameFile(live.file, written.file);
  if (written.kind === "alias") return /[$`~]/.test(written.definition);
  return true;
}

/** By name alone, since either side may have reached the file through a link. */
function sameFile(a: string, b = ""): boolean {
  return a.split("/").at(-1) === b.split("/").at(-1);
}

function isIgnored(entry: Entry, { ignore_names, ignore_name_prefixes }: SourcesSettings): boolean {
  const { name } = entry;
  const isListed = ignore_names.includes(name) || ignore_name_prefixes.some((prefix) => name.startsWith(prefix));
  return isListed && ![entry, ...entry.shadows].some(({ origin }) => origin === "rc");
}

function linkCommands(entries: Entry[]): void {
  const commands = entries.filter(({ kind, inactive }) => COMMAND_KINDS.includes(kind) && !inactive);
  for (const namesakes of groupBy(commands, ({ name }) => name).values()) {
    const [first, ...hidden] = namesakes.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
    for (const entry of hidden) {
      entry.shadowedBy = first && plain(first);
      first?.shadows.push(plain(entry));
    }
  }
}

function plain({ kind, name, definition, description, origin, category, file, line }: Definition): Definition {
  return { kind, name, definition, description, origin, category, file, line };
}

/** The keys that are defined differently in two readings of the rc files. A definition that only moved is not one. */
export function changedKeys(before: Definition[], after: Definition[]): string[] {
  const [old, current] = [groupBy(before, keyOf), groupBy(after, keyOf)];
  const textOf = (group: Definition[] = []): string => JSON.stringify(group.map(({ definition }) => definition));
  return [...new Set([...old.keys(), ...current.keys()])].filter(
    (key) => textOf(old.get(key)) !== textOf(current.get(key)),
  );
}
