// Starts the bundled command line from the code that V8 compiled at build time, which saves parsing it on every run.
// V8 refuses code that another version of Node compiled, and then compiles the source as usual.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const filename = join(import.meta.dirname, "cli.js");
const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData: readFileSync(`${filename}.cache`) });
script.runInThisContext()(require, filename, import.meta.dirname);
