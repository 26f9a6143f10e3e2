import { Navigator } from "../navigation/navigator.ts";
import type { Place } from "../navigation/place.ts";
import { Terminal } from "../terminal/terminal.ts";
import { jobControl } from "./job-control.ts";
import type { Session } from "./session.ts";

export type OpenFlags = { runHelp?: boolean; llm?: boolean };

/** Runs the REPL on a stream of lines. */
export async function runPiped(session: Session, flags: OpenFlags): Promise<number> {
  const { runScript } = await import("../repl/repl.ts");
  return runScript({ navigator: new Navigator(await session.workspace()), printer: session, flags }, session.context);
}

/** Takes the terminal: for the pager where there is a place to start at, and otherwise for the REPL. */
export async function runOnTerminal(session: Session, flags: OpenFlags, _start?: Place): Promise<number> {
  const navigator = new Navigator(await session.workspace());
  const terminal = new Terminal(session.context, jobControl);
  try {
    const { runPrompt } = await import("../repl/repl.ts");
    await runPrompt({ navigator, printer: session, flags }, terminal);
    return 0;
  } finally {
    terminal.close();
  }
}
