import type { Page, Source } from "../pages/page.ts";
import { wrap } from "./layout.ts";

/** Help with fewer options than this says too little, where there is a manual. */
const THIN_HELP_OPTIONS = 3;

/** The source that a page opens on: its help, unless that is thin and there is a manual. */
export function openingSource({ sources, passages }: Page): number {
  const manual = sources.findIndex(({ kind }) => kind === "manual");
  const entries = passages.filter(({ source, kind, subcommand }) => source === 0 && (kind === "option" || subcommand));
  return manual > 0 && entries.length < THIN_HELP_OPTIONS ? manual : 0;
}

/** The column that a line's wrapped rows hang from: that of its description, if it has a term before one. */
export function hangingIndent(line: string, width: number): number {
  const margin = line.length - line.trimStart().length;
  const description =
    /^ *(?:•|\S+(?: \S+){0,4}(?= {2})(?<![a-z][.:])) +(?=\S)/.exec(line.slice(0, 120))?.[0].length ?? margin;
  return description <= width * 0.55
    ? description
    : Math.min(margin + (description > margin ? 4 : 0), Math.floor(width / 2));
}

export function wrapSource({ text }: Source, width: number): string[] {
  return text.split("\n").flatMap((line) => {
    if (line.length <= width) return [line];
    const indent = hangingIndent(line, width);
    const hang = line[indent - 1] === " " || indent === 0 ? indent : line.length - line.trimStart().length;
    const [first = "", ...rest] = wrap(line.slice(hang).trimStart(), width - indent);
    return [line.slice(0, Math.min(hang, indent)) + first, ...rest.map((row) => " ".repeat(indent) + row)];
  });
}

/** A page as plain text: each source in turn, under its name where there are several. */
export function renderPageText({ sources }: Page, width: number): string {
  const title = (name: string): string[] => (sources.length > 1 ? [`── ${name} ──`, ""] : []);
  return sources.map((source) => [...title(source.name), ...wrapSource(source, width)].join("\n")).join("\n\n");
}
