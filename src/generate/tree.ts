import { basename } from "node:path";
import type { Spec } from "../parse/spec.ts";

/** A command in the tree that a generator writes out. */
export type CommandNode = {
  /** The program, then its subcommands. The program may be a file's path. */
  path: string[];
  /** The path without the program's folder: `["git", "push"]`. */
  words: string[];
  summary: string;
  /** Absent where the help was not read: past the depth, or behind a destructive verb. */
  spec: Spec | undefined;
  children: CommandNode[];
};

export type ReadNode = CommandNode & { spec: Spec };

export function treeOf(path: string[], spec: Spec): ReadNode {
  return { ...nodeOf(path, spec.summary, spec), spec };
}

function nodeOf(path: string[], summary: string, spec: Spec | undefined): CommandNode {
  const subcommands = new Map(spec?.subcommands.map((child) => [child.name, child]));
  return {
    path,
    words: path.with(0, basename(path[0] ?? "")),
    summary: spec?.summary || summary,
    spec,
    children: [...subcommands.values()].map((child) => nodeOf([...path, child.name], child.summary, child.spec)),
  };
}

/** A node and all below it, parents first. */
export function allNodes(node: CommandNode): CommandNode[] {
  return [node, ...node.children.flatMap(allNodes)];
}

export function nameOf({ words }: CommandNode): string {
  return words.join(" ");
}

/** Hands out names, and numbers those that are taken. */
export class UniqueNames {
  readonly #taken: Set<string>;

  constructor(reserved: Iterable<string> = []) {
    this.#taken = new Set(reserved);
  }

  isFree(name: string): boolean {
    return !this.#taken.has(name);
  }

  take(wanted: string, numbered = (count: number): string => `${wanted}${count + 1}`): string {
    let name = wanted;
    for (let count = 1; this.#taken.has(name); count++) name = numbered(count);
    this.#taken.add(name);
    return name;
  }
}
