/** The first three can be typed as a command, and an earlier one hides a later one of the same name. */
export const KINDS = ["alias", "function", "binary", "export", "keybind", "completion"] as const;
export type Kind = (typeof KINDS)[number];

export const SHELLS = ["zsh", "bash"] as const;
export type Shell = (typeof SHELLS)[number];

/** One place where a name is given a meaning. */
export type Definition = {
  kind: Kind;
  /** For a key binding, the key in caret notation: `^R`. */
  name: string;
  /** What the name stands for, with secrets masked. A function's whole source; a program's path. */
  definition: string;
  description: string;
  /** `rc` is the user's own files. `plugin` is a framework's file, or was found only in the live shell. */
  origin: "rc" | "plugin" | "path";
  category?: string;
  file?: string;
  line?: number;
};

/** What a name of one kind means in the end. */
export type Entry = Definition & {
  /** The definitions that this one hides: earlier ones of its kind, then commands of other kinds. */
  shadows: Definition[];
  /** What runs in its place. */
  shadowedBy?: Definition;
  /** It is defined under a condition that did not hold in the live shell. */
  inactive?: true;
};

export type ParsedDefinition = Definition & { isConditional?: true };

export function keyOf({ kind, name }: Pick<Definition, "kind" | "name">): string {
  return `${kind} ${name}`;
}

export function groupBy<Item>(items: readonly Item[], groupOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const name = groupOf(item);
    if (!groups.get(name)?.push(item)) groups.set(name, [item]);
  }
  return groups;
}
