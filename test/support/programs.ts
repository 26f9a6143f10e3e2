import { locateProgram } from "../../src/sources/locate.ts";

/** For `test.skipIf(lacks("zsh"))`. It says aloud what is missing. */
export function lacks(...programs: string[]) {
  const missing = programs.filter((program) => !locateProgram(program, process.env));
  if (missing.length > 0) console.warn(`Skipping the tests that need ${missing.join(" and ")}: not installed.`);
  return missing.length > 0;
}
