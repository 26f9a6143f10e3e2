import type { Result } from "../../search/result.ts";
import { isPlainWord } from "../rows.ts";
import { spell } from "./flag.ts";

/** The command that a passage of help points to: its example, or its command and flag. */
export function commandOf({ kind, term, command, flags }: Result): string {
  if (kind === "example" && term) return term.replace(/^[$%] +/, "");
  return `${[command, spell(flags.filter(isPlainWord))].filter(Boolean).join(" ")} `;
}
