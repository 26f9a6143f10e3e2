import { placeNamed } from "../../navigation/named-page.ts";
import { renderPageText } from "../../render/page-text.ts";
import type { OpenFlags } from "../interactive.ts";
import type { Handler } from "../session.ts";

export const open: Handler<OpenFlags> = async (session, words, flags) => {
  const { stdout, signal } = session.context;
  const isOnTerminal = stdout.isTTY && session.isInteractive;
  if (words.length === 0) {
    const { runOnTerminal, runPiped } = await import("../interactive.ts");
    return isOnTerminal ? runOnTerminal(session, flags) : runPiped(session, flags);
  }
  const workspace = await session.workspace();
  const place = await session.withProgress(`Reading ${words.join(" ")}`, () =>
    session.confirming(flags.runHelp, (runHelp) =>
      placeNamed(workspace, words, { access: runHelp ? "confirmed" : "named", signal }),
    ),
  );
  if (isOnTerminal && !flags.json) return (await import("../interactive.ts")).runOnTerminal(session, flags, place);
  await session.show(place.page.spec, ({ width }) => renderPageText(place.page, width));
  await workspace.visits.record(place.page.command);
  return 0;
};
