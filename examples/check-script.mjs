// Fails a CI job where a script uses a flag that the installed tools lack: node check-script.mjs deploy.sh …
import { readFile } from "node:fs/promises";
import { openHelpv } from "helpv";

const helpv = await openHelpv();
try {
  for (const file of process.argv.slice(2)) {
    const { valid, problems, notices } = await helpv.check(await readFile(file, "utf8"));
    for (const { line, column, message } of problems) console.log(`${file}:${line}:${column}: ${message}`);
    // What could not be checked fails nothing, but belongs in the log.
    for (const { line, message } of notices) console.error(`${file}:${line}: note: ${message}`);
    if (!valid) process.exitCode = 1;
  }
} finally {
  await helpv.close();
}
