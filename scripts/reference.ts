// Writes docs/commands.md from the --help of the built helpv. With --check, it fails where that file is stale.
import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import type * as Library from "../src/index.ts";

const root = join(import.meta.dirname, "..");
const { values } = parseArgs({
  options: { check: { type: "boolean" }, file: { type: "string", default: join(root, "docs", "commands.md") } },
});
const NOTE = "<!-- Generated from helpv's own --help by scripts/reference.ts. -->\n\n";

async function generateReference(home: string): Promise<string> {
  symlinkSync(join(root, "dist", "helpv.js"), join(home, "helpv"));
  symlinkSync(process.execPath, join(home, "node"));
  const { openHelpv }: typeof Library = await import(pathToFileURL(join(root, "dist", "index.mjs")).href);
  // Nothing of this machine's may shape the page: no config, no cache, no man page.
  const helpv = await openHelpv({ env: { HOME: home, PATH: home, MANPATH: home }, cache: false, timeoutMs: 60_000 });
  // A crawl skips a verb such as `clear`, and passes over a page that fails. Here each page must be read.
  const readAll = async (path: string[]): Promise<void> => {
    const { subcommands } = await helpv.spec(path, { runHelp: true });
    for (const { name } of subcommands) if (name !== "help") await readAll([...path, name]);
  };
  try {
    await readAll(["helpv"]);
    return NOTE + (await helpv.generate("docs", "markdown", "helpv"));
  } finally {
    await helpv.close();
  }
}

const home = mkdtempSync(join(tmpdir(), "helpv-reference-"));
const reference = await generateReference(home).finally(() => rmSync(home, { recursive: true }));
if (!values.check) writeFileSync(values.file, reference);
else if (!existsSync(values.file) || readFileSync(values.file, "utf8") !== reference) {
  console.error(`${values.file} is stale. Run \`npm run generate\`.`);
  process.exitCode = 1;
}
