import { toPath } from "../../pages/page.ts";
import { renderPageText } from "../../render/page-text.ts";
import type { Handler } from "../session.ts";

export const open: Handler<{ runHelp?: boolean }> = async (session, words, flags) => {
  const { pages, visits } = await session.workspace();
  const { signal } = session.context;
  const { page } = await session.withProgress(`Reading ${words.join(" ")}`, () =>
    session.confirming(flags.runHelp, (runHelp) =>
      pages.openDeepest(toPath(words), { access: runHelp ? "confirmed" : "named", signal }),
    ),
  );
  await session.show(page.spec, ({ width }) => renderPageText(page, width));
  await visits.record(page.command);
  return 0;
};
