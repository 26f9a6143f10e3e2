// Checks the shell scripts that are installed, as text. They work, so nearly every problem is a false alarm.
// Usage: tsx bench/scripts.ts [FOLDER…]
import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { globSync } from "tinyglobby";
import { openHelpv } from "../src/index.ts";

const folders =
  process.argv.length > 2 ? process.argv.slice(2) : ["/usr/bin", "/usr/sbin", "/usr/lib", "/usr/share", "/etc"];

function isShellScript(file: string): boolean {
  const head = Buffer.alloc(32);
  try {
    const descriptor = openSync(file, "r");
    readSync(descriptor, head);
    closeSync(descriptor);
  } catch {
    return false;
  }
  return /^#! ?(\/usr)?\/bin\/(env )?(ba|da)?sh\b/.test(head.toString("latin1"));
}

const files = folders
  .flatMap((cwd) =>
    globSync(["**/*.sh", "**/!(*.*)", "**/*.{pre,post}{inst,rm}"], { cwd, absolute: true, followSymbolicLinks: false }),
  )
  .filter(isShellScript);
const helpv = await openHelpv();
const seen = new Set<string>();
let [flags, problems] = [0, 0];
for (const file of files) {
  const text = readFileSync(file, "utf8");
  if (seen.has(text) || text.length > 900_000) continue;
  seen.add(text);
  flags += (await helpv.explain(text)).parts.filter(({ role }) => role === "option").length;
  for (const { line, message } of (await helpv.check(text)).problems) {
    problems++;
    console.log(`${message}\t${file}:${line}\t${text.split("\n")[line - 1]?.trim().slice(0, 120)}`);
  }
}
await helpv.close();
console.log(`${problems} problems (goal: only real faults) in ${seen.size} scripts, with ${flags} flags checked`);
