import type { Block } from "./definitions.ts";
import type { EnvironmentVariable, Option } from "./spec.ts";

const VARIABLE = "[A-Z][A-Z0-9]*(?:_[A-Z0-9]+)*";
const DEFINED = new RegExp(`^\\$?(${VARIABLE})(?:[=: ]|$)`);
const IN_OPTION = new RegExp(
  `\\b[Ee]nv(?:ironment)?(?: var(?:iable)?)?:? \\$?(${VARIABLE})\\b|\\[\\$(${VARIABLE})\\]|(?:^|; )also (${VARIABLE})=|\\b(${VARIABLE}) env(?:ironment)? var`,
);

/** The variables that an environment section defines, and those that an option's description names. */
export function findEnvironment(blocks: Block[], options: Option[]): EnvironmentVariable[] {
  const variables = new Map<string, EnvironmentVariable>();
  const known = new Set(options.flatMap(({ flags }) => flags));
  for (const { term, text } of blocks) {
    const row = term ? [term, text] : /^(\S+_\S+?|[A-Z]+(?=:)):? (.*)/s.exec(text)?.slice(1);
    for (const written of row?.[0]?.split(/, */) ?? []) {
      const name = DEFINED.exec(written)?.[1];
      const description = row?.[1] ?? "";
      const option = /\b(?:equivalent to|same as|like|see) (?:\w+ ){0,3}[^\w-]?(--?\w[\w-]*)|\((--?\w[\w-]*)\)/i
        .exec(description)
        ?.slice(1)
        .find(Boolean);
      const isReal = option && known.has(option);
      if (name && name.length > 1) variables.set(name, { name, description, ...(isReal && { option }) });
    }
  }
  for (const { flags, description } of options) {
    const name = IN_OPTION.exec(description.slice(0, 1000))?.slice(1).find(Boolean);
    if (!name || name.length < 3) continue;
    const option = flags.find((flag) => flag.startsWith("--")) ?? flags[0];
    variables.set(name, { name, description: variables.get(name)?.description ?? description, option });
  }
  return [...variables.values()];
}
