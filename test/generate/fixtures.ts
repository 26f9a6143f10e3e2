import { treeOf } from "../../src/generate/tree.ts";
import type { Option, OptionValue, Spec } from "../../src/parse/spec.ts";

/** Text that would end a comment, a string, a tag or a table cell in one of the formats. */
export const AWKWARD = `a | <name> */ """ ''' \`\`\` \\u \\" $\{x} </script><img src=x> &amp; [a](b) *c* @type {never} \u2028 \\`;

export function specOf(command: string, parts: Partial<Spec> = {}): Spec {
  const lists = { usage: [], options: [], subcommands: [], arguments: [], environment: [], examples: [] };
  return { command, summary: "", ...lists, topics: [], aliases: [], ...parts };
}

export function optionOf(flags: string, value?: Partial<OptionValue>, parts: Partial<Option> = {}): Option {
  const given = value && { value: { name: "value", optional: false, type: "string" as const, ...value } };
  return { flags: flags.split(" "), description: AWKWARD, ...given, ...parts };
}

/** A tool with every kind of option, and with names and descriptions that are hard on a generator. */
export function oddTree(program = "odd") {
  const plain =
    "--continue --type --self -v -V -4 --3way --build --then --new --arg --str --dry-run --dry_run -# -: +x";
  const run = specOf(`${program} run`, {
    summary: "Run a job",
    usage: ["odd run [options] <job> [file...]"],
    options: [
      ...plain.split(" ").map((flag) => optionOf(flag)),
      optionOf("--cache", undefined, { negatable: true }),
      optionOf("--color", { optional: true, type: "choice", choices: ["auto", "never"], default: "auto" }),
      optionOf("--mode", {
        name: "a|b",
        type: "choice",
        choices: ["self", "1.0", "a", "A", '"*/\\'],
        default: "other",
      }),
      optionOf("-O", { optional: true, type: "number" }),
      optionOf("-j --jobs", { type: "number", range: { min: 1, max: 8 }, default: "2" }),
      optionOf("-t --tag", {}, { repeatable: true }),
      optionOf("--name", {}, { required: true }),
    ],
    arguments: [
      { name: "job", required: true, variadic: false, type: "string", description: "The job" },
      { name: "file", required: false, variadic: true, type: "path", description: "" },
    ],
    environment: [{ name: "ODD_HOME", description: "Where `jobs | logs` live" }],
    examples: [{ command: `odd run ${AWKWARD}`, description: "Run one" }],
  });
  const child = (name: string, spec?: Spec) => ({ name, aliases: [], summary: AWKWARD, spec });
  return treeOf(
    [program],
    specOf(program, {
      summary: AWKWARD,
      options: [optionOf("--run")],
      subcommands: [
        child("run", run),
        child("build"),
        child("2fa"),
        child("db:seed"),
        child("db-seed"),
        child("größe"),
      ],
    }),
  );
}
