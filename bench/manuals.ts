// Parses every man page in sections 1 and 8. Goals: no crash, none over a second, and passages that lie in the text.
// Usage: tsx bench/manuals.ts [PATTERN]    PATTERN is a regular expression for the pages' names.
import { join } from "node:path";
import pLimit from "p-limit";
import { PARALLEL_READS } from "../src/pages/crawl.ts";
import { parseDocument } from "../src/parse/parse.ts";
import { namesIn } from "../src/sources/locate.ts";
import { manRoots } from "../src/sources/man-files.ts";
import { renderManFile } from "../src/sources/man-render.ts";

const GOAL_MS = 1000;
const pattern = new RegExp(process.argv[2] ?? "");
const pages = manRoots(process.env)
  .flatMap((root) => ["man1", "man8"].map((section) => join(root, section)))
  .flatMap((folder) => namesIn(folder).map((file) => ({ file: join(folder, file), name: file.replace(/\.\d.*/, "") })))
  .filter(({ name }) => pattern.test(name));

const faults: string[] = [];
const unrendered: string[] = [];
let slowest = { name: "", ms: 0 };
let options = 0;

async function measure({ file, name }: (typeof pages)[number]): Promise<void> {
  const text = await renderManFile(file, process.env);
  if (!text) return void unrendered.push(name);
  try {
    // Processor time, so that a busy machine doesn't change the figure.
    const before = process.cpuUsage();
    const { spec, passages } = parseDocument(text, { path: name.split("_") });
    const { user, system } = process.cpuUsage(before);
    const ms = (user + system) / 1000;
    if (ms > slowest.ms) slowest = { name, ms };
    options += spec.options.length;
    const lineCount = text.split("\n").length;
    if (passages.some(({ startLine, endLine }) => startLine < 1 || startLine > endLine || endLine > lineCount))
      faults.push(`${name}: a passage lies outside the text`);
  } catch (error) {
    faults.push(`${name}: ${error}`);
  }
}

const limit = pLimit(PARALLEL_READS);
await Promise.all(pages.map((page) => limit(measure, page)));

for (const fault of faults) console.log(fault);
console.log(`${pages.length} pages, ${options} options, ${faults.length} faults (goal 0)`);
console.log(`not rendered: ${unrendered.length} ${unrendered.slice(0, 20).join(" ")}`);
console.log(`slowest: ${slowest.name}, ${Math.round(slowest.ms)} ms (goal ${GOAL_MS})`);
process.exitCode = faults.length > 0 || slowest.ms > GOAL_MS ? 1 : 0;
