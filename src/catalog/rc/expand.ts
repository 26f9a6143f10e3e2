import { basename, dirname } from "node:path";
import { escapePath } from "tinyglobby";
import type { ParameterExpansionPart, Word, WordPart } from "unbash";

/** A word's value, and the same as a glob in which only the unquoted wildcards count. */
export type Value = { text: string; glob: string };

export type Scope = {
  /** The file that the word stands in. */
  file: string;
  /** Several values for an array. Undefined where it is not set, and empty where only running the file would tell. */
  variable: (name: string) => Value[] | undefined;
};

const MAX_VALUES = 1000;
const MAX_LENGTH = 4096;

export function literal(text: string): Value {
  return { text, glob: escapePath(text) };
}

/** What a word that names files expands to, as far as that can be known without running anything. */
export function expand(word: Word, scope: Scope): Value[] {
  const { pos, end, text, value } = word;
  const parts = word.parts ?? [{ type: "Literal", pos, end, text, value }];
  const [first, ...rest] = parts;
  if (first?.type !== "Literal" || !/^~(\/|$)/.test(first.text)) return expandParts(parts, scope);
  const afterTilde = expandParts([{ ...first, value: first.value.slice(1) }, ...rest], scope);
  return product(scope.variable("HOME") ?? [], afterTilde);
}

function expandParts(parts: readonly WordPart[], scope: Scope): Value[] {
  return parts.reduce((values, part) => product(values, expandPart(part, scope)), [literal("")]);
}

function product(starts: Value[], ends: Value[]): Value[] {
  return starts
    .slice(0, Math.ceil(MAX_VALUES / (ends.length || 1)))
    .flatMap((start) => ends.map((end) => ({ text: start.text + end.text, glob: start.glob + end.glob })))
    .filter(({ text }) => text.length <= MAX_LENGTH);
}

function expandPart(part: WordPart, scope: Scope): Value[] {
  switch (part.type) {
    case "Literal":
    case "SingleQuoted":
    case "AnsiCQuoted":
      return [literal(part.value)];
    case "DoubleQuoted":
      return expandParts(part.parts, scope);
    case "Glob":
      return [{ text: part.text, glob: part.text }];
    case "ExtendedGlob":
      // After a star, zsh's qualifiers look like one of Bash's extended globs: `*(N)`.
      return [{ text: part.text, glob: part.operator === "*" ? "*" : part.text }];
    case "BraceExpansion":
      return part.text
        .slice(1, -1)
        .split(",")
        .map((choice) => ({ text: choice, glob: choice }));
    case "SimpleExpansion":
      return parameter(part.text.slice(1), scope) ?? [];
    case "ParameterExpansion":
      return expandParameter(part, scope);
    case "CommandExpansion":
      // The idioms for a script's own folder all come down to `dirname` of its own name.
      return /dirname.*(\$0|BASH_SOURCE|%[Nx])/s.test(part.text) && !part.text.includes("..")
        ? [literal(dirname(scope.file))]
        : [];
    default:
      return [];
  }
}

function expandParameter({ text, parameter: name, operation }: ParameterExpansionPart, scope: Scope): Value[] {
  const [, modified, modifiers = ""] = /^\$\{(\w+|\$\{\(%\):-%[Nx]\})((?::[aAPht])+)\}$/.exec(text) ?? [];
  if (modified) {
    const values = parameter(modified.startsWith("$") ? "0" : modified, scope) ?? [];
    return values.map((value) => literal([...modifiers].reduce(applyModifier, value.text)));
  }
  const values = parameter(name, scope);
  if (!operation) return values ?? [];
  if (operation.type === "Remove" && operation.operator === "%" && operation.operand.text === "/*") {
    return (values ?? []).map((value) => literal(dirname(value.text)));
  }
  if (operation.type !== "Default" || !/[-=]/.test(operation.operator)) return [];
  return values && values[0]?.text !== "" ? values : expand(operation.operand, scope);
}

function applyModifier(path: string, letter: string): string {
  return letter === "h" ? dirname(path) : letter === "t" ? basename(path) : path;
}

function parameter(name: string, scope: Scope): Value[] | undefined {
  return name === "0" || name === "BASH_SOURCE" ? [literal(scope.file)] : scope.variable(name);
}
