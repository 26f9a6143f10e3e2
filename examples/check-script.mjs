// Fails a CI job where a script uses a flag that the installed tools lack: node check-script.mjs deploy.sh …
import { readFile } from "node:fs/promises";
import { openHelpv } from "helpv";

const helpv = await openHelpv();
try {
  for (const file of process.argv.slice(2)) {
    const { valid, problems } = await helpv.check(await readFile(file, "utf8"));
    for (const { line, column, message } of problems) console.log(`${file}:${line}:${column}: ${message}`);
    if (!valid) process.exitCode = 1;
  }
} finally {
  await helpv.close();
}
