import { blockEnd, type Line, nextFilled, startsParagraph, unwrap } from "./lines.ts";
import { linesIn, type Outline, type Region } from "./outline.ts";

/** A term with its description beside or below it, or, with no term, a paragraph. */
export type Block = { term: string; text: string; indent: number; isBeside: boolean; first: number; last: number };

const BESIDE = /^(\S.{0,70}?)(?: +[:–—-] +|: {2,}| {2,})(\S.*)$/;

/** Cuts a region into blocks, leaving out the lines in `taken`. */
export function blocksIn(outline: Outline, region: Region, taken: Set<number>): Block[] {
  const { lines, isManual } = outline;
  const blocks: Block[] = [];
  let done = -1;
  for (const line of linesIn(outline, region)) {
    if (line.index <= done || taken.has(line.index)) continue;
    const beside = besideOf(line, isManual);
    const next = nextFilled(lines, line.index);
    const isTerm =
      !beside && next && next.indent > line.indent && looksLikeTerm(line.text) && !line.text.startsWith("•");
    done = line.index;
    if (beside || isTerm) {
      const end = blockEnd(lines, line, region.last + 1);
      const endsRow = (at: number): boolean => !isManual && Boolean(beside) && startsRow(lines[at], line);
      while (done < end && !taken.has(done + 1) && !endsRow(done + 1)) done++;
      while (!lines[done]?.text) done--;
    } else {
      while (done < region.last && continuesParagraph(outline, done + 1, taken)) done++;
    }
    const body = lines.slice(line.index + 1, done + 1).map(({ text }) => text);
    const hasTerm = beside || (isTerm && done > line.index);
    blocks.push({
      term: hasTerm ? (beside?.[1] ?? line.text) : "",
      text: unwrap([hasTerm ? (beside?.[2] ?? "") : line.text, ...body]),
      indent: line.indent,
      isBeside: Boolean(beside),
      first: line.index,
      last: done,
    });
  }
  return blocks;
}

function besideOf({ text, indent }: Line, isManual: boolean): RegExpExecArray | null {
  const match = indent > 0 || !isManual ? BESIDE.exec(text) : null;
  const term = match?.[1] ?? "";
  // Two spaces also follow a full stop, and pad justified prose.
  const isProse =
    (/[^.][.,?!)]$|^•/.test(term) && term.includes(" ")) ||
    term === "•" ||
    term.split(" ").filter((word) => /^[a-z]+$/.test(word)).length > (isManual ? 1 : 3);
  return isProse ? null : match;
}

function looksLikeTerm(text: string): boolean {
  return !/[^.][.:]$/.test(text) || !text.includes(" ");
}

/** Rows may be aligned on the right, so a slightly deeper line with its own gap is the next row. */
function startsRow(line: Line | undefined, head: Line): boolean {
  return Boolean(line?.text && line.indent <= head.indent + 6 && BESIDE.test(line.text));
}

function continuesParagraph({ lines, isManual }: Outline, index: number, taken: Set<number>): boolean {
  const line = lines[index];
  if (!line?.text || taken.has(index) || startsParagraph(lines, index)) return false;
  const next = lines[index + 1];
  const headsBlock = next?.text && next.indent > line.indent && line.text.length < 40 && looksLikeTerm(line.text);
  return !headsBlock && (isManual || !besideOf(line, false));
}
