import type { Reply } from "../../ask/reply.ts";
import { answerText, codeBlock } from "./answer-text.ts";
import { call } from "./api.ts";
import { openingLink, scopeOf } from "./consent.ts";
import { button, type Child, fill, group, h } from "./dom.ts";
import { type Frame, note } from "./pane.ts";
import { link, NO_SCOPE, type Place, pageAt } from "./place.ts";
import { resultRow } from "./rows.ts";

export async function askView(frame: Frame, place: Place, llm: boolean, refresh: boolean = false): Promise<void> {
  const { question } = place;
  if (!question) {
    const who = llm ? "The model answers from the installed help" : "The answer comes from the installed help";
    return frame.show(h("p.empty", `Ask in your own words, and press Enter. ${who}, and links to its lines.`));
  }
  const streamed = h("div.answer");
  let text = "";
  const onText = (piece: string): void => {
    text += piece;
    fill(streamed, ...answerText(text));
  };
  frame.show(streamed);
  const reply = await call("ask", { question, scope: scopeOf(place), refresh }, { ...frame, onText });
  const again = llm && button("Regenerate", () => frame.redraw((next) => askView(next, place, llm, true)));
  const unread = reply.undocumented.map((name) =>
    h("p.actions", openingLink("a.action", name, { ...NO_SCOPE, tool: name }, `Run ${name} --help, and ask there`)),
  );
  if (reply.results.length === 0) return frame.show(h("p.empty", "No installed help answers this."), ...unread);

  const rows = reply.results.map((result, index) => resultRow(result, reply.terms, index + 1));
  const cited = reply.answer?.citations ?? [1];
  const aliases = (reply.aliases ?? []).map(({ name, definition }) =>
    note(`Your alias \`${name}\` runs \`${definition}\`.`),
  );
  frame.show(
    h("div.answer", ...(reply.answer ? fromModel(reply) : fromHelp(reply)), ...aliases, again),
    ...unread,
    reply.answer &&
      group(
        "Sources",
        rows.filter((_, index) => cited.includes(index + 1)),
      ),
    group("Also see", rows.filter((_, index) => !cited.includes(index + 1)).slice(0, 4)),
  );
}

function fromModel(reply: Reply): Child[] {
  const { text = "", reasons = [], warnings = [], notices = [] } = reply.answer ?? {};
  return [
    ...answerText(text, reply),
    ...reasons.map((reason) => note(`Unverified: ${reason}`, "warning")),
    ...warnings.map((warning) => note(warning, "warning")),
    ...notices.map((notice) => note(notice)),
  ];
}

function fromHelp({ results: [best], weak }: Reply): Child[] {
  if (!best) return [];
  const { command, kind, term, excerpt, source } = best;
  return [
    weak && note("This is only the closest help, and may not answer the question."),
    h("h3.mono", command, kind === "option" && h("span.flag", ` ${term}`)),
    h("p", excerpt),
    kind === "example" && codeBlock(term),
    h("p", link("a.source", pageAt(command, source), `${source.name}, line ${source.startLine}`)),
  ];
}
