import { expect, test } from "vitest";
import { parseDocument, parseHelp } from "../../src/parse/parse.ts";
import { argumentLine, reading, subcommandLine } from "./notation.ts";

const manual = (synopsis: string, body: string) =>
  `NAME\n       tea - brew tea\n\nSYNOPSIS\n       ${synopsis}\n\n${body}`;

test.each([
  ["a type below an option", "Usage: tea COMMAND\n\nFlags:\n  --minutes\n      int    how long\n      string  a name"],
  [
    "choices below an option",
    "Usage: tea COMMAND\n\nOptions:\n  --leaf KIND  One of:\n      green  young\n      black  dark",
  ],
  ["a table of values", "Usage: tea [OPTIONS] POT\n\nKinds of leaf:\n  green  young\n  black  dark"],
  ["letters in old-style usage", manual("tea {A|c|d}[vz] [ARG...]\n\n       tea -c [FILE...]", "")],
  [
    "prose in a synopsis",
    manual("tea filter [FILE]\n\n       tea can turn any LEAF into a drink, given some water.", ""),
  ],
  ["a word between examples", manual("tea COMMAND", "COMMANDS\n       So:\n\n           # tea a\n\n       and\n")],
  [
    "the words of a prompt that an option opens",
    manual("tea command", "COMMANDS\n       --edit\n              Opens a menu.\n\n              stir   Stir it."),
  ],
])("%s is no subcommand", (_, text) => {
  expect(parseHelp(text, "tea").subcommands).toEqual([]);
});

test.each([
  [
    "right-aligned aliases",
    "Usage: tea [command]\n\nBrewing:\n      pour   Pour it\n   s, steep  Steep it",
    ["pour: Pour it", "steep, s: Steep it"],
  ],
  ["a long choice of words", "usage: tea [boil|steep|stir|pour|sip]", ["boil", "steep", "stir", "pour", "sip"]],
  ["bullets", "Usage: tea [command]\n\nCommands:\n  - pour\n  - steep", ["pour", "steep"]],
  [
    "a list with commas",
    "Usage: tea <command>\n\nAll commands:\n\n    boil, pour,\n    steep, stir, sip",
    ["boil", "pour", "steep", "stir", "sip"],
  ],
  [
    "a column of samples",
    "Usage: tea <command>\n\nCommands:\n  add   ./milk   Add a thing (tea a)\n  sip            Take a sip",
    ["add, a: Add a thing", "sip: Take a sip"],
  ],
  [
    "subsections",
    manual("tea <command>", "COMMANDS\n   pour [cup]\n       Pour it.\n\n   steep\n       Steep it."),
    ["pour: Pour it.", "steep: Steep it."],
  ],
  [
    "references to pages",
    manual("tea <command>", "COMMANDS\n       tea-pour(1)\n           Pour it."),
    ["pour: Pour it."],
  ],
  [
    "a drawn table",
    manual(
      "tea <command>",
      "COMMANDS\n       ┌────────────┬──────────┐\n       │tea-pour(1) │ Pour it. │\n       └────────────┴──────────┘",
    ),
    ["pour: Pour it."],
  ],
  [
    "entries all over a manual, among other terms",
    manual(
      "tea [-q] [command [flags]]",
      "COMMANDS\n       See below.\n\nPOTS\n       new-pot [-d] [name]\n              (alias: new)\n              Make one.\n\n       drop-pots\n              Drop all.\n\n       The shapes are:\n\n       round-belly\n              A round one.",
    ),
    ["new-pot, new: Make one.", "drop-pots: Drop all."],
  ],
])("subcommands are found in %s", (_, text, expected) => {
  expect(parseHelp(text, "tea").subcommands.map(subcommandLine)).toEqual(expected);
});

test.each([
  ["tea [OPTION]... SOURCE... DEST", ["SOURCE...", "DEST"]],
  ["tea [-f file] [--] <pot> [<cup>...]", ["pot", "[cup]..."]],
  ["tea POT CUP\n       tea POT... TRAY", ["POT...", "CUP"]],
  ["tea pot1 [pot2 ...]", ["pot1..."]],
  ["tea [(-o|--output=)json|yaml] POT", ["POT"]],
  ["tea [(-m | --message) <text>] [<pot>]", ["[pot]"]],
  ["tea 'brewing script' [file ...]", ["brewing script", "[file]..."]],
  ["tea POT CUP\n       tea --all CUP", ["[POT]", "[CUP]"]],
])("the arguments of %s", (usage, expected) => {
  expect(parseHelp(`usage: ${usage}`).arguments.map(argumentLine)).toEqual(expected);
});

test("a subcommand's usage that leaves out the program gets it back", () => {
  expect(parseHelp("Usage: pour [options] <cup>", "tea pour").usage).toEqual(["tea pour [options] <cup>"]);
});

test.each([
  ["above", "       Brew one:\n\n           tea a\n\n       Brew two:\n\n           tea b"],
  ["below", "       tea a\n              Brew one:\n\n       tea b\n              Brew two:"],
  ["after", "       tea a\n\n       Brew one:\n\n       tea b\n\n       Brew two:"],
  ["beside", "       $ tea a  # Brew one:\n       $ tea b  # Brew two:"],
])("an example's description may stand %s it", (_, body) => {
  const { examples } = reading(parseHelp(manual("tea POT", `EXAMPLES\n${body}`), "tea"));
  expect(examples).toEqual(["tea a # Brew one:", "tea b # Brew two:"]);
});

test("neighbouring examples share a lead, which their lines include, but not what hangs below one", () => {
  const text = "Examples:\n  # Brew it\n  tea a\n  tea b\n\n  tea c\n      Pour it\n  tea d";
  const { passages } = parseDocument(text, { path: ["tea"] });
  expect(passages.map(({ term, text, startLine, endLine }) => [term, text, startLine, endLine])).toEqual([
    ["tea a", "Brew it", 2, 3],
    ["tea b", "Brew it", 2, 4],
    ["tea c", "Pour it", 6, 7],
    ["tea d", "", 8, 8],
  ]);
});

test("an environment section ties a variable to the option that it sets", () => {
  const body =
    "OPTIONS\n       --leaf=KIND\n              The kind.\n\nENVIRONMENT\n       TEA_LEAF\n              Same as --leaf.\n\n       TEA_HOME\n              Where pots are.";
  expect(reading(parseHelp(manual("tea POT", body), "tea")).environment).toEqual(["TEA_LEAF --leaf", "TEA_HOME"]);
});
