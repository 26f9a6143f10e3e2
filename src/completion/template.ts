import { readFileSync } from "node:fs";
import { shippedFile } from "../config/folders.ts";
import { SHELL_FILES, type Shell } from "./shells.ts";

/** Joins files from `shells/`, and fills in each `__NAME__`. What is filled in is not searched for more. */
export function fillTemplates(shell: Shell, parts: string[], values: Record<string, string>): string {
  return parts
    .map((part) => readFileSync(shippedFile("shells", shell, `${part}.${SHELL_FILES[shell].extension}`), "utf8"))
    .join("\n")
    .replace(/__([A-Z]+)__/g, (whole, name: string) => values[name] ?? whole);
}
