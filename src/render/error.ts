import { HelpvError, messageOf } from "../errors.ts";
import { dropControls } from "../sources/clean.ts";
import type { Style } from "./style.ts";

/** The cause, then the next step. Both may quote outside text. */
export function renderError(error: unknown, style: Style): string {
  const hint = error instanceof HelpvError ? error.hint : "This is a fault in helpv. Set HELPV_DEBUG=1 to see where.";
  return `${style.error("helpv:")} ${dropControls(messageOf(error))}${hint ? `\n${dropControls(hint)}` : ""}`;
}
