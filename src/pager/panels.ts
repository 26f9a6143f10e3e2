import { PAGER_ACTIONS } from "../config/sections/keys.ts";
import { columns, padEnd, truncate, wrap } from "../render/layout.ts";
import type { Style } from "../render/style.ts";
import { widthOf } from "../render/width.ts";
import type { Result } from "../search/result.ts";
import { MAX_FOUND } from "./finders.ts";
import { keysFor } from "./keymap.ts";
import { painted } from "./paint.ts";
import type { AnswerPanel, Finder, PagerState } from "./state.ts";
import { pageHeight } from "./view.ts";

const MIN_FINDER_ROWS = 8;

/** The rule that sets a panel off from the page. */
function titleRow(title: string, note: string, width: number, style: Style): string {
  const text = truncate(`${style.quiet("──")} ${style.bold(title)}${note && ` ${style.quiet(note)}`}`, width - 1);
  return `${text} ${style.quiet("─".repeat(Math.max(0, width - widthOf(text) - 1)))}`;
}

/** The first of `height` rows to show, so that the selected one is among them. */
function windowStart(selected: number, count: number, height: number): number {
  return Math.max(0, Math.min(selected - Math.floor(height / 2), count - height));
}

function pointer(isSelected: boolean, style: Style): string {
  return isSelected ? style.command("› ") : "  ";
}

export function finderHeight(state: PagerState, { total }: Finder): number {
  const room = pageHeight(state) - 1;
  return Math.min(room, total + 1, Math.max(MIN_FINDER_ROWS, Math.floor(room * 0.6)));
}

export function finderRows(state: PagerState, finder: Finder, style: Style): string[] {
  const { title, total, found, selected, query } = finder;
  const [width, height] = [state.size.columns, finderHeight(state, finder)];
  const first = windowStart(selected, found.length, height);
  const marked = (text: string, letters: number[]): string =>
    painted(
      text,
      letters.map((start) => ({ start, end: start + 1, paint: style.match })),
    );
  const shown = found.slice(first, first + height).map(({ item, inName, inDescription }, at): [string, string] => {
    const isSelected = first + at === selected;
    const name = marked(item.name, inName);
    return [pointer(isSelected, style) + (isSelected ? style.flag(name) : name), marked(item.summary, inDescription)];
  });
  const rows = shown.length > 0 ? columns(shown, { width, style }, 0) : [style.quiet("  No match")];
  const count = query.trim() && found.length >= MAX_FOUND ? `${MAX_FOUND}+` : Math.min(found.length, total);
  return [
    titleRow(title, `${count}/${total}`, width, style),
    ...Array.from({ length: height }, (_, at) => rows[at] ?? ""),
  ];
}

export function keyRows(state: PagerState, scroll: number, style: Style): string[] {
  const { keymap, size } = state;
  const width = size.columns;
  const bound = keymap.map(({ action }) => ({ keys: keysFor(keymap, action).join(" "), action }));
  const keyWidth = Math.min(Math.max(...bound.map(({ keys }) => widthOf(keys))), Math.floor(width * 0.4));
  const rows = bound.map(({ keys, action }) =>
    truncate(
      `  ${padEnd(keys ? style.flag(keys) : style.quiet("unbound"), keyWidth)}  ${PAGER_ACTIONS[action].summary}`,
      width,
    ),
  );
  const height = pageHeight(state) - 1;
  const note = scroll + height < rows.length ? "scroll for more" : "";
  return [titleRow("Keys", note, width, style), ...rows.slice(scroll, scroll + height)];
}

/** How the panel's rows are shared between the model's text and the results. */
export function answerLayout(
  state: PagerState,
  { text, reply }: AnswerPanel,
): { textRows: string[]; textHeight: number; resultsHeight: number } {
  const room = pageHeight(state) - 1;
  const lines = text.trimEnd() ? [...text.trimEnd().split("\n"), ""] : [];
  const textRows = lines.flatMap((line) => wrap(line, state.size.columns));
  const textHeight = Math.min(textRows.length, room - Math.min(reply?.results.length ?? 0, Math.floor(room / 3)));
  return { textRows, textHeight, resultsHeight: room - textHeight };
}

export function answerRows(state: PagerState, panel: AnswerPanel, style: Style): string[] {
  const { question, reply, selected } = panel;
  const width = state.size.columns;
  const { textRows, textHeight, resultsHeight } = answerLayout(state, panel);
  // While the text streams, its end stays in view.
  const scroll = reply ? panel.scroll : textRows.length - textHeight;
  const results = reply?.results ?? [];
  const excerptRows = Math.min(2, Math.max(0, Math.floor(resultsHeight / Math.max(results.length, 1)) - 1));
  const first = windowStart(selected, results.length, resultsHeight);
  const listed = results.slice(first, first + resultsHeight).flatMap((result, at) => {
    const title = `${pointer(first + at === selected, style)}${first + at + 1} ${resultTitle(result, style)}`;
    const excerpt = wrap(truncate(result.excerpt, excerptRows * (width - 12)), width - 4).slice(0, excerptRows);
    return [truncate(title, width), ...excerpt.filter(Boolean).map((row) => `    ${row}`)];
  });
  const note = scroll + textHeight < textRows.length ? "page down for more" : reply?.weak ? "closest help" : "";
  return [titleRow(question, note, width, style), ...textRows.slice(scroll, scroll + textHeight), ...listed];
}

function resultTitle({ command, kind, term, source }: Result, style: Style): string {
  const defined = kind === "option" ? ` ${style.flag(term)}` : "";
  return `${style.bold(command)}${defined}  ${style.quiet(`${source.name}:${source.startLine}`)}`;
}
