import { expect, test } from "vitest";
import { parseHelp } from "../../src/parse/parse.ts";
import { optionLine } from "./notation.ts";

const optionsOf = (rows: string) => parseHelp(`Usage: tea [OPTIONS]\n\nOptions:\n${rows}`).options;

test.each([
  ["-c, --cache[=on|off]  Keep it", "-c, --cache [on|off:on|off]"],
  ["--[no-]verify  Check it", "--verify negatable"],
  ["-A,  --accept=LIST  Take these", "-A, --accept <LIST>"],
  ["-B PREFIX  --prefix=PREFIX  Start so", "-B, --prefix <PREFIX>"],
  ["+s, --no-sort  Keep the order", "+s, --no-sort"],
  ["+|-M  Turn it on or off", "+M, -M"],
  ["-#  Show a bar", "-#"],
  ["-?  Show help", "-?"],
  ["-1  One a line", "-1"],
  ["-p, --processes #  How many", "-p, --processes <#:number>"],
  ["[-s speed]\n        How fast", "-s <speed>"],
  ["--key  key-number\n          Use this one", "--key <key-number>"],
  ["--http1.1  An older protocol", "--http1.1"],
  ["-p, p, --pot <N>  Which pot", "-p, --pot <N:number>"],
  ["-a  ....  --all  Everything", "-a, --all"],
  ["-kword or --keyword=word  Look for it", "-k, --keyword <word>"],
  ["-days +int  How long", "-days <+int:number>"],
  ["--env-file=...  Read it", "--env-file <value:path>"],
  ["--source URL  Fetch it", "--source <URL:url>"],
  ["--no-trap-handler Disable trap-based checks of\n                  the bounds", "--no-trap-handler"],
  ["--level <1-9>  How hard", "--level <1-9:number> 1..9"],
  ["--swap int  How eager (0 to 100)", "--swap <int:number> 0..100"],
  ["--swap int  How eager (0 to 100) (default -1)", "--swap <int:number> =-1"],
  ["--from mmdd  A date, where mm is the month (01-12)", "--from <mmdd>"],
  ["--user <name|uid>  Run as", "--user <name|uid>"],
  ["--cookie <data|filename>  Send these", "--cookie <data|filename>"],
  ["--blank <0-60|force|poke>  When", "--blank <0-60|force|poke>"],
  ["--kind K  One of a, b, etc.", "--kind <K>"],
  ['--dry MODE  Must be "none", "near", or "far".', "--dry <MODE:none|near|far>"],
  ["-<number>, -n <number>, --cups=<number>  How many", "-<number>, -n, --cups <number:number>"],
  ["-n <n>, -<n>  How many", "-n, -<n> <n:number>"],
  ["-1 ... -4  How strong; the default is 2", "-1, -2, -3, -4"],
  ["-1 .. -3  How strong", "-1, -2, -3"],
  ["-Idirectory  Look here too", "-I <directory:path>"],
  ["--hobs string  Which hobs (0-3, 0,1)", "--hobs <string>"],
  ["--lids list  Which lids (default [])", "--lids <list> repeatable"],
  ["--notes map  What to note (default map[])", "--notes <map> repeatable"],
  ["--brew {fast,slow,cold:long}  How", "--brew <fast,slow,cold:long:fast|slow|cold:long>"],
  ["--brew HOW  How [possible values: fast, cold:long]", "--brew <HOW:fast|cold:long>"],
  ["--tap {local,host:port}  Where", "--tap <local,host:port>"],
  ["--tap {hot,cold,...}  Which", "--tap <hot,cold,...>"],
  ["--old  Deprecated: use --new", "--old deprecated"],
  ["--warn  Warn about deprecated features", "--warn"],
  ["--key KEY  The key (required)", "--key <KEY> required"],
  ["--key KEY  Required if --lock is given", "--key <KEY>"],
  ["-e PATTERN  May be given multiple times", "-e <PATTERN> repeatable"],
  ["--lid  On by default; use --no-lid to take it off", "--lid negatable"],
])("%s", (row, expected) => {
  expect(optionsOf(`  ${row}`).map(optionLine)).toEqual([expected]);
});

test("the same flag on two rows is one option with both descriptions", () => {
  expect(optionsOf("  -v  Say more\n  -v  Twice, say even more")).toEqual([
    { flags: ["-v"], description: "Say more\n\nTwice, say even more" },
  ]);
});

test("shown with and without a value, a flag takes one optionally", () => {
  expect(optionsOf("  --keep       Keep all\n  --keep=WHAT  Keep some").map(optionLine)).toEqual(["--keep [WHAT]"]);
});

test.each([
  ["a rule", "  -q  Say less\n  ----- -----"],
  ["a wrapped description", "  -q, --quiet  Say less, unless\n               --loud is given"],
  ["a wrapped example", "  -q  Say less\n\nExamples:\n  tea pot \\\n    --loud \\\n    --fast now"],
  ["a bullet", "  -q  Say less\n\nNotes:\n  - loud is bad"],
])("%s is no option", (_, rows) => {
  expect(optionsOf(rows).map(({ flags }) => flags[0])).toEqual(["-q"]);
});

test("options that are indented deeper than the others are found", () => {
  const manual = `NAME
       tea - brew tea

ACTIONS
       -b, --brew pot
              Brew it.

       shelf actions
              These look at the shelf.

                -S, --search pattern...
                    Search the shelf.
`;
  expect(parseHelp(manual, "tea").options.map(({ flags }) => flags)).toEqual([
    ["-b", "--brew"],
    ["-S", "--search"],
  ]);
});

const CLEAN = "  -f, --force  Overwrite the destination";
const struck = (text: string) => text.replace(/./g, "$&\b$&");

test.each([
  ["overstrike", `  ${struck("-f")}, ${struck("--force")}  Overwrite the _\bd_\bestination`],
  ["colour", "  \x1b[1;32m-f\x1b[0m, \x1b[38;5;9m--force\x1b[m  Overwrite the destination"],
  ["a hyperlink", "  \x1b]8;;file:///tea\x1b\\-f, --force\x1b]8;;\x1b\\  Overwrite the destination"],
  ["U+2010", "  \u2010f, \u2010\u2010force  Overwrite the destination"],
  ["U+2212", "  \u2212f, \u2212\u2212force  Overwrite the destination"],
  ["CRLF", "  -f, --force  Overwrite the\r\n               destination\r\n"],
  ["tabs", "\t-f, --force\tOverwrite the destination"],
  ["a formatter's hyphen", "  -f, --force  Overwrite the desti\u2010\n               nation"],
  ["a plain hyphen", "  -f, --force  Overwrite the desti-\n               nation"],
])("text with %s reads as clean text does", (_, rows) => {
  expect(optionsOf(rows)).toEqual(optionsOf(CLEAN));
});

test("where no row has a placeholder, the usage supplies the values", () => {
  const help = "Usage: tea [-q] [-t=shelf] POT\n\nOptions:\n  -q, --quiet   Say less\n  -t, --target  Which shelf";
  expect(parseHelp(help).options.map(optionLine)).toEqual(["-q, --quiet", "-t, --target <shelf>"]);
});

test("a cluster and its alternatives are an option each", () => {
  expect(optionsOf("  -abD or -c command or -O name    (at the start only)").map(optionLine)).toEqual([
    "-a",
    "-b",
    "-D",
    "-c <command>",
    "-O <name>",
  ]);
});
