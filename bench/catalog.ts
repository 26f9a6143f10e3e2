// Times a catalog of 3,500 entries: its rebuild, a search, and the look-up of an alias that every run pays for.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openAliases } from "../src/catalog/alias.ts";
import { openCatalog } from "../src/catalog/catalog.ts";
import { SHELLS, type Shell } from "../src/catalog/entry.ts";
import { rebuildCatalog } from "../src/catalog/rebuild.ts";
import { openWorkspace } from "../src/pages/workspace.ts";
import { locateProgram } from "../src/sources/locate.ts";
import { runConfined } from "../src/sources/run.ts";

const ENTRIES = 3500;
const WORDS = "push pull build deploy status branch image volume cluster backup sync logs test".split(" ");
const QUERIES = ["d", "dply", "push", "backup volume", "^sync", "cluster logs 12", "zzzz"];

function definition(number: number): string {
  const [verb, noun] = [WORDS[number % WORDS.length], WORDS[Math.floor(number / 13) % WORDS.length]];
  const comment = `# Runs ${verb} on the ${noun} of project ${number}\n`;
  if (number % 7 < 4) return `${comment}alias ${verb}${number}='tool ${verb} --${noun} ${number}'`;
  if (number % 7 === 6) return `${comment}export SETTING_${number}="$HOME/${noun}"`;
  return `${comment}${verb}_${number}() {\n  local target="$1"\n  [ -n "$target" ] || return 1\n  tool ${verb} "$target" | grep ${noun}\n}`;
}

async function medianMs(runs: number, work: () => unknown): Promise<number> {
  const times: number[] = [];
  while (times.length < runs) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[Math.floor(runs / 2)] ?? 0;
}

function report(label: string, ms: number, goal?: number): void {
  console.log(`  ${label.padEnd(40)}${ms.toFixed(1).padStart(8)} ms${goal ? `   goal: under ${goal}` : ""}`);
  if (goal && ms >= goal) process.exitCode = 1;
}

async function measure(shell: Shell, program: string, home: string): Promise<void> {
  // Half are written in the rc file, and half are known only to the live shell.
  const all = Array.from({ length: ENTRIES }, (_, number) => definition(number));
  writeFileSync(join(home, "plugin"), all.slice(ENTRIES / 2).join("\n"));
  writeFileSync(join(home, `.${shell}rc`), [...all.slice(0, ENTRIES / 2), 'eval "$(<~/plugin)"'].join("\n"));
  const env = { HOME: home, SHELL: program, PATH: home };
  const workspace = await openWorkspace({ env, cwd: home, cache: false });
  const withoutCatalog = await medianMs(21, () => openAliases(workspace));
  const start = await medianMs(5, () => runConfined(program, ["-i", "-c", ":"], { env }));
  const rebuild = await medianMs(5, () => rebuildCatalog(workspace));
  const catalog = await openCatalog(workspace);
  const searches: number[] = [];
  for (const query of QUERIES) searches.push(await medianMs(11, () => catalog?.search(query)));

  console.log(`${shell}, ${catalog?.list().length} entries`);
  report("rebuild, beyond the shell's own start", rebuild - start, 1000);
  report("search, the slowest query", Math.max(...searches), 20);
  report(
    "open the catalog, and search once",
    await medianMs(11, async () => (await openCatalog(workspace))?.search("push")),
  );
  report("look up an alias", await medianMs(21, async () => (await openAliases(workspace)).standingFor("tool push")));
  report("look up an alias, with no catalog", withoutCatalog);
}

for (const shell of SHELLS) {
  const program = locateProgram(shell, process.env);
  const home = mkdtempSync(join(tmpdir(), "helpv-bench-"));
  try {
    if (program) await measure(shell, program, home);
    else console.log(`${shell} is not installed.`);
  } finally {
    rmSync(home, { recursive: true });
  }
}
