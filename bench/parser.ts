// Parsing must stay linear: ten times the text may take about ten times as long, whatever its shape.
// Usage: tsx bench/parser.ts [WORDS]    WORDS picks the shapes whose name holds them.
import { statSync } from "node:fs";
import { join } from "node:path";
import { parseHelp } from "../src/parse/parse.ts";
import { namesIn } from "../src/sources/locate.ts";
import { manRoots } from "../src/sources/man-files.ts";
import { renderManFile } from "../src/sources/man-render.ts";

const GOAL_GROWTH = 25;
// Below this, the smaller time is mostly noise.
const FLOOR_MS = 10;
const SIZE = 100_000;
const MANUAL = "NAME\n       tea - brew\n\nSYNOPSIS\n       tea COMMAND\n\n";

type Shape = [name: string, textOf: (scale: number) => string];

const repeated = (name: string, opening: string, piece: string): Shape => [
  name,
  (scale) => opening + piece.repeat((scale * SIZE) / piece.length),
];
const numbered = (name: string, opening: string, row: (n: number) => string): Shape => [
  name,
  (scale) => opening + Array.from({ length: scale * 2000 }, (_, n) => row(n)).join("\n"),
];

const shapes: Shape[] = [
  repeated("one long line of words", "  -x  ", "word "),
  repeated("one long line of flags", "Usage: tea ", "[-x "),
  repeated("one long line of spaces", "  -x", " "),
  repeated("one long line of tabs", "", "a\t"),
  repeated("one long line of escapes", "", "\x1b]a\b"),
  ...Object.entries({
    spaces: " ",
    flags: " -x",
    brackets: "[",
    dots: ".",
    words: " a",
    commas: ", a",
    digits: "1",
  }).flatMap(([name, piece]) => [
    repeated(`long option rows of ${name}`, "Options:\n", `  -x${piece.repeat(4000 / piece.length)}!\n`),
    repeated(
      `long lines of ${name} in other sections`,
      "",
      ["Usage", "Commands", "Examples", "Environment"]
        .map((title) => `\n${title}:\n  tea a${piece.repeat(4000 / piece.length)}!\n`)
        .join(""),
    ),
  ]),
  repeated("blank lines", "Options:\n  -x\n", "\n"),
  repeated("one long paragraph", "Options:\n  -x V  Valid values: a\n", "        one of, or may be the (default\n"),
  repeated("one long example", "Examples:\n", "  tea a \\\n"),
  repeated("one long usage", "Usage: tea\n", "  [-x [a\n"),
  repeated("one flag, over and over", "Options:\n", "  -x  Do it\n"),
  numbered("options", "Options:\n", (n) => `  --flag${n} <N>  Sets it [env: VAR_${n}]`),
  numbered("spellings of one option", "Options:\n", (n) => `  -x, -y${n}  Sets ${n}`),
  numbered("usage forms", "Usage:\n", (n) => `  tea <a${n}> [--flag${n}]`),
  numbered("subcommands", "Commands:\n", (n) => `  do${n}  Does it`),
  numbered("sections", MANUAL, (n) => `PART ${n}\n       do${n} [-x]\n              Does it.\n`),
  numbered(
    "subcommands with options",
    `${MANUAL}COMMANDS\n`,
    (n) => `       do${n}\n           Does.\n\n           --x${n}\n               So.\n`,
  ),
  numbered("variables", "Environment:\n", (n) => `  VAR_${n}  Same as --x${n}\n  --x${n}  Sets it`),
];

const [largest] = manRoots(process.env)
  .flatMap((root) => namesIn(join(root, "man1")).map((file) => join(root, "man1", file)))
  .map((file) => ({ file, size: statSync(file, { throwIfNoEntry: false })?.size ?? 0 }))
  .sort((a, b) => b.size - a.size);
const page = largest && (await renderManFile(largest.file, process.env));
if (page) shapes.unshift([`the largest man page, ${page.length} characters`, (scale) => `${page}\n`.repeat(scale)]);

/** Processor time, so that a busy machine doesn't change the figure. */
function msToParse(text: string): number {
  const before = process.cpuUsage();
  parseHelp(text, "tea");
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

for (const [name, textOf] of shapes.filter(([name]) => name.includes(process.argv[2] ?? ""))) {
  const [once, tenfold] = [Math.min(msToParse(textOf(1)), msToParse(textOf(1))), msToParse(textOf(10))];
  const growth = tenfold / Math.max(once, FLOOR_MS);
  if (growth > GOAL_GROWTH) process.exitCode = 1;
  console.log(
    `${name}: ${once.toFixed(0)} ms, tenfold ${tenfold.toFixed(0)} ms, growth ${growth.toFixed(1)} (goal ${GOAL_GROWTH})`,
  );
}
