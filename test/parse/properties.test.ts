import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDocument, parseHelp } from "../../src/parse/parse.ts";
import { cleanText } from "../../src/sources/clean.ts";

// For a longer search: FUZZ_SEED=7 FUZZ_RUNS=50000 npx vitest run test/parse/properties
const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

const FOLDER = join(import.meta.dirname, "formats");
const realLines = readdirSync(FOLDER).flatMap((file) => readFileSync(join(FOLDER, file), "utf8").split("\n"));
const token = fc.constantFrom(
  ..."- -- -x --long +s [ ] < > { } ( ) | , = : ... ' • │ ─ # $ \\ \b \x1b[ \t \r \u2010 tea pour FILE The flag".split(
    " ",
  ),
  ...["NAME", "COMMANDS", "EXAMPLES", "Usage:", "Options:", "__proto__", "constructor", " ", "  ", "       "],
);
const noise = fc.array(token, { maxLength: 12 }).map((tokens) => tokens.join(""));
const realLine = fc.constantFrom(...realLines);
const damagedLine = fc
  .tuple(realLine, fc.nat(60), noise)
  .map(([line, at, more]) => line.slice(0, at) + more + line.slice(at));
const help = fc
  .tuple(
    fc.constantFrom("", "NAME\n       tea - brew\n\n", "Usage: tea COMMAND\n\nCommands:\n"),
    fc.array(fc.oneof(realLine, damagedLine, noise, fc.constant("")), { maxLength: 40, size: "max" }),
  )
  .map(([opening, lines]) => opening + lines.join("\n"));

test("any text parses, and no control character reaches the spec", () => {
  fc.assert(
    fc.property(fc.oneof(help, fc.string({ unit: "binary" })), (text) => {
      expect(JSON.stringify(parseHelp(text)).replace(/\\[\\n"]/g, "")).not.toMatch(/\\(u00|[brt])/);
    }),
    RUNS,
  );
});

const lettersOf = (text: string) => text.replace(/[^A-Za-z]/g, "");

test("each passage's lines hold its term and its words", () => {
  fc.assert(
    fc.property(help.map(cleanText), fc.boolean(), (text, listing) => {
      const lines = text.split("\n");
      for (const passage of parseDocument(text, { path: ["tea"], listing }).passages) {
        const { startLine, endLine } = passage;
        expect(startLine >= 1 && startLine <= endLine && endLine <= lines.length).toBe(true);
        const held = lettersOf(lines.slice(startLine - 1, endLine).join(""));
        const words = `${passage.term} ${passage.text}`.match(/[A-Za-z]+/g) ?? [];
        expect(words.filter((word) => !held.includes(word))).toEqual([]);
      }
    }),
    RUNS,
  );
});

test("a flag starts with a sign, and a subcommand can be taken for neither a flag nor several words", () => {
  fc.assert(
    fc.property(help, (text) => {
      const { options, subcommands } = parseHelp(text, "tea");
      for (const flag of options.flatMap(({ flags }) => flags)) expect(flag).toMatch(/^[-+]\S+$/);
      for (const { name } of subcommands) expect(name).toMatch(/^\w[\w.:+-]*$/);
    }),
    RUNS,
  );
});

test("cleaning clean text changes nothing", () => {
  fc.assert(
    fc.property(help.map(cleanText), (text) => void expect(cleanText(text)).toBe(text)),
    RUNS,
  );
});
