import { expect, test } from "vitest";
import { mergeSpecs } from "../../src/parse/merge.ts";
import { parseHelp } from "../../src/parse/parse.ts";
import { tidyManual } from "../../src/sources/man-render.ts";
import { optionLine } from "./notation.ts";

const manual = (body: string) => parseHelp(`NAME\n       tea, chai - brew tea\n\n${body}`, "tea");
const TEXT = "Choose by the grower/seller of the leaf.";
const entry = (term: string) => `       ${term.replaceAll("\n", "\n       ")}\n              ${TEXT}\n\n`;

test.each([
  ["--hot-only, --cold-only", ["--hot-only", "--cold-only"]],
  ["--hot-only\n--cold-only", ["--hot-only", "--cold-only"]],
  [
    "--min-age=<n>, --max-age=<n>, --no-min-age",
    ["--min-age, --no-min-age <n:number> negatable", "--max-age <n:number>"],
  ],
  ["--grower=<who>, --seller=<who>", ["--grower <who>", "--seller <who>"]],
  ["-S, --since=DAY, -U, --until=DAY", ["-S, --since <DAY>", "-U, --until <DAY>"]],
  ["--milk=oat, --milk=o, -o", ["--milk <o>", "-o"]],
  ["-r\n--refill-pots", ["-r, --refill-pots"]],
  ["-tp names\n-teapots names", ["-tp, -teapots <names>"]],
  ["--since=DAY, --after=DAY", ["--since, --after <DAY>"]],
  ["--color-map, --colour-map", ["--color-map, --colour-map"]],
  ["-k, --keep-heat, --same-heat", ["-k, --keep-heat, --same-heat"]],
])("the options of the entry %j", (term, expected) => {
  const { options } = manual(`OPTIONS\n${entry(term)}`);
  expect(options.map(optionLine)).toEqual(expected);
  expect(options.map(({ description }) => description)).toEqual(expected.map(() => TEXT));
});

test("a table of figures adds nothing to the levels that it is about", () => {
  const { options } = manual(
    `OPTIONS\n${entry("-1 ... -2")}       -1    2 min    80 C\n       -2    4 min    95 C\n       -2e   8\n`,
  );
  expect(options).toEqual([{ flags: ["-1", "-2"], description: TEXT }]);
});

test("a shell takes the flags of set, but not those of its other builtins or its tests", () => {
  const { options } = manual(`OPTIONS
       -r     Restrict it.

CONDITIONAL EXPRESSIONS
       -r file
              True if it can be read.

SHELL BUILTIN COMMANDS
       pour [-n cups]
              Pour it.
              -n cups
                     How many.

       set [-e]
              Change a setting.

              -e     Stop at a spill.
`);
  expect(options.map(optionLine)).toEqual(["-r", "-e"]);
});

test("each program of a shared manual has a usage form of its own", () => {
  const { usage } = manual("SYNOPSIS\n       tea [options] pot\n       chai [options] pot\n");
  expect(usage).toEqual(["tea [options] pot", "chai [options] pot"]);
});

test("flags that the help only names get their value from an entry that they share", () => {
  const help = parseHelp("Usage: tea\n\nOptions:\n  --recipe\n  --card\n");
  const { options } = mergeSpecs("tea", [help, manual(`OPTIONS\n${entry("--recipe name\n--card name")}`)]);
  expect(options.map(optionLine)).toEqual(["--recipe <name>", "--card <name>"]);
});

test("a description that fills its line stays apart from its flag", () => {
  const text = `Stop at  a spill${", and mop it up".repeat(62)}`;
  const { options } = manual(tidyManual(`OPTIONS\n       -e      ${text}\n               at once.\n`));
  expect(options).toEqual([{ flags: ["-e"], description: `${text.replace("  ", " ")} at once.` }]);
});

test("forms that the description announces as subcommands are usage", () => {
  const { subcommands } = manual(`SYNOPSIS
       tea <subcommand> <options>

DESCRIPTION
       These are its subcommands:

           tea boil [--fast]
                    [<kettle>]
           tea (pour|serve|<verb>) [<cup>]
           tea sip
`);
  expect(subcommands.map(({ name }) => name)).toEqual(["boil", "pour", "serve", "sip"]);
});

test("a synopsis gives values that are glued on, or quoted after a choice of letters", () => {
  const { options } = manual("SYNOPSIS\n       tea [ -Idir ] [ [-e|-E] 'recipe' ] [ [-a|-b] <pot> ]\n");
  expect(options.map(optionLine)).toEqual(["-I <dir:path>", "-e <recipe>", "-E <recipe>", "-a", "-b"]);
});

test("braces in a flag's name list its endings", () => {
  const { options } = manual("SYNOPSIS\n       tea [--with-{milk,lemon}=<much>]\n");
  expect(options.map(optionLine)).toEqual(["--with-milk <much>", "--with-lemon <much>"]);
});

test("a value is optional where another form shows its flag alone", () => {
  const { options } = manual("SYNOPSIS\n       tea [--milk=<kind>]\n       tea [--milk | --lemon]\n");
  expect(options.map(optionLine)).toEqual(["--milk [kind]", "--lemon"]);
});
