import type { Env } from "../config/folders.ts";
import type { Mode } from "../terminal/terminal.ts";
import type { Frame } from "./draw.ts";

/** The alternate screen, with no cursor and no wrapping at the edge. */
export function fullScreen(env: Env): Mode {
  // Most terminals turn the wheel into arrow keys here, which leaves the mouse free to select text.
  // tmux and xterm do not, so there the pager asks for the mouse itself.
  const needsMouse = Boolean(env.TMUX || env.XTERM_VERSION);
  const mouse = (state: "h" | "l"): string => (needsMouse ? `\x1b[?1000${state}\x1b[?1006${state}` : "");
  return {
    enter: `\x1b[?1049h\x1b[?25l\x1b[?7l${mouse("h")}`,
    leave: `${mouse("l")}\x1b[?7h\x1b[?25h\x1b[?1049l`,
  };
}

/** What to write to turn one frame into the next: only the rows that differ. */
export function changes(before: Frame | undefined, { rows, cursor }: Frame): string {
  const changed = rows.map((row, at) => (row === before?.rows[at] ? "" : `\x1b[${at + 1};1H\x1b[2K${row}`));
  const shownCursor = cursor === undefined ? "" : `\x1b[${rows.length};${cursor + 1}H\x1b[?25h`;
  return `\x1b[?25l${changed.join("")}${shownCursor}`;
}
