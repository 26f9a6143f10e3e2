import { join } from "node:path";
import { execa } from "execa";
import type { BuilderLanguage } from "../../src/generate/formats.ts";
import type { User } from "../support/user.ts";

const MODULES = join(import.meta.dirname, "../../node_modules");
const TSC = [join(MODULES, "typescript/bin/tsc"), "--strict", "--skipLibCheck", "--module", "nodenext"];
const NODE_TYPES = ["--typeRoots", join(MODULES, "@types"), "--types", "node"];

export const PROGRAMS = { typescript: [], javascript: [], python: ["python3"], rust: ["rustc"] };

/**
 * Compiles builders with a main file that prints each expression, a list of words, and returns those lists.
 * `builders` maps each builder's name to its source. It rejects with the compiler's complaint.
 */
export async function evaluate(
  user: User,
  language: BuilderLanguage,
  builders: Record<string, string>,
  expressions: string[],
): Promise<string[][]> {
  const names = Object.keys(builders);
  const run = (file: string, ...args: string[]) => execa(file, args, { cwd: user.cwd });
  const write = (extension: string, lines: string[]) => {
    for (const name of names) user.write(`cwd/${name.toLowerCase()}.${extension}`, builders[name]);
    user.write(`cwd/main.${extension}`, lines.join("\n"));
  };
  const script = [
    ...names.map((name) => `import { ${name} } from "./${name.toLowerCase()}.mjs";`),
    ...expressions.map((expression) => `console.log(JSON.stringify(${expression}));`),
  ];
  const steps = {
    // Without Node's type declarations, as in a project that has none.
    async typescript() {
      write("mts", script);
      await run(process.execPath, ...TSC, "main.mts");
      return run(process.execPath, "main.mjs");
    },
    async javascript() {
      write("mjs", script);
      await run(process.execPath, ...TSC, ...NODE_TYPES, "--checkJs", "--noEmit", "main.mjs");
      return run(process.execPath, "main.mjs");
    },
    python() {
      write("py", [
        "import json",
        ...names.map((name) => `from ${name.toLowerCase()} import ${name}`),
        ...expressions.map((expression) => `print(json.dumps(${expression}))`),
      ]);
      return run("python3", "-W", "error", "main.py");
    },
    async rust() {
      write("rs", [
        ...names.map((name) => `mod ${name.toLowerCase()}; use ${name.toLowerCase()}::*;`),
        `fn main() {\n${expressions.map((expression) => `println!("{:?}", ${expression});`).join("\n")}\n}`,
      ]);
      await run("rustc", "--edition", "2021", "--deny", "warnings", "main.rs");
      return run(join(user.cwd, "main"));
    },
  };
  return (await steps[language]()).stdout.split("\n").map((line) => JSON.parse(line));
}
