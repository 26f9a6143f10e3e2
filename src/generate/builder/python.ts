import type { ReadNode } from "../tree.ts";
import { type Builder, buildersOf, HEADER, type Language, type Method, type Parameter } from "./model.ts";
import { snakeCase } from "./names.ts";

const LANGUAGE: Language = {
  join: snakeCase,
  // A method named `str` or `float` would hide that type from the annotations after it.
  keywords: `and as assert async await break class continue def del elif else except finally for from global if import
    in is lambda nonlocal not or pass raise return try while with yield str float`.split(/\s+/),
  reserved: ["arg", "build", "execute"],
};

const RUNTIME = `from __future__ import annotations

import copy
import subprocess
from typing import Any, Literal, TypeVar

_Self = TypeVar("_Self", bound="_Builder")


class _Builder:
    """Each method returns a new builder, and leaves this one as it is. Words keep the order of the calls."""

    def __init__(self, *words: str) -> None:
        self._words = words

    def arg(self: _Self, *words: object) -> _Self:
        """Adds operands, or any other words, as they are."""
        builder = copy.copy(self)
        builder._words = (*self._words, *map(str, words))
        return builder

    def build(self) -> list[str]:
        """The program and its arguments."""
        return list(self._words)

    def execute(self, **options: Any) -> subprocess.CompletedProcess[Any]:
        """Runs the command without a shell. Options go to subprocess.run; by default it captures the output as text."""
        defaults: dict[str, Any] = {"text": True}
        if not options.keys() & {"stdout", "stderr"}:
            defaults["capture_output"] = True
        return subprocess.run(self.build(), shell=False, **{**defaults, **options})`;

export function pythonBuilder(root: ReadNode): string {
  const [first, ...others] = buildersOf(root, LANGUAGE);
  const start = `def __init__(self) -> None:\n    super().__init__(${root.path.map(quote).join(", ")})`;
  const classes = [classOf(first, [start]), ...others.map((builder) => classOf(builder, []))];
  return `# ${HEADER}\n\n${[RUNTIME, ...classes].join("\n\n\n")}\n`;
}

function classOf({ stem, doc, methods }: Builder, own: string[]): string {
  const members = [docstring(doc), ...own, ...methods.map((method) => methodOf(method, stem))];
  return `class ${stem}Builder(_Builder):\n${members.join("\n\n").replace(/^(?=.)/gm, "    ")}`;
}

function methodOf({ name, word, doc, leadsTo, parameter }: Method, stem: string): string {
  const define = (parameters: string, result: string): string =>
    `def ${name}(self${parameters}) -> ${leadsTo ?? stem}Builder:\n    ${docstring(doc)}\n    return ${result}`;
  const flag = quote(word);
  if (leadsTo) return define("", `${leadsTo}Builder(*self._words, ${flag})`);
  if (!parameter) return define("", `self.arg(${flag})`);
  const type = typeOf(parameter);
  if (parameter.attachTo) {
    const result = `self.arg(${flag} if value is None else ${quote(parameter.attachTo)} + str(value))`;
    return define(`, value: ${type} | None = None`, result);
  }
  if (!parameter.isRepeatable) return define(`, value: ${type}`, `self.arg(${flag}, value)`);
  return define(`, *values: ${type}`, `self.arg(*(word for value in values for word in (${flag}, value)))`);
}

function typeOf({ type, choices }: Parameter): string {
  return type === "choice" ? `Literal[${choices.map(quote).join(", ")}]` : type === "number" ? "float" : "str";
}

/** Python reads every escape that JSON writes. */
function quote(text: string): string {
  return JSON.stringify(text);
}

function docstring(text: string): string {
  return `""${quote(text)}""`;
}
