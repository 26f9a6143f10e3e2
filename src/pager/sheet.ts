import type { Page, PagePassage, Source } from "../pages/page.ts";
import { breakLine, continues, fits, type Row } from "../render/reflow.ts";

/** A line of the source, or the lines of a paragraph that had to be joined to be wrapped anew. */
export type Block = {
  text: string;
  /** The number of its first line in the source. */
  line: number;
  /** Where it starts in the sheet's text. */
  offset: number;
  rows?: Row[];
};

/** One source, laid out for one width. Blocks are broken into rows only when shown, so length costs next to nothing. */
export type Sheet = {
  page: Page;
  sourceIndex: number;
  source: Source;
  width: number;
  blocks: Block[];
  /** The blocks, a line each. */
  text: string;
  /** By the line that each starts on. */
  passages: Map<number, PagePassage>;
  headings: Set<number>;
  flags: Set<string>;
};

/** A screen row: the index of a block, and of a row in it. */
export type Position = { block: number; row: number };

// A manual has no line breaks of its own, and longer lines are hard to read.
const MAX_MANUAL_WIDTH = 110;

export function layOut(page: Page, sourceIndex: number, columns: number): Sheet {
  const source = page.sources[sourceIndex] as Source;
  const width = source.kind === "manual" ? Math.min(columns, MAX_MANUAL_WIDTH) : columns;
  const own = page.passages.filter((passage) => passage.source === sourceIndex);
  const passages = new Map(own.map((passage) => [passage.startLine, passage]));
  const blocks = blocksOf(source, width, passages);
  const titled = source.sections.filter(({ title }) => title);
  return {
    page,
    sourceIndex,
    source,
    width,
    blocks,
    text: blocks.map(({ text }) => text).join("\n"),
    passages,
    headings: new Set(titled.map(({ startLine }) => startLine)),
    flags: new Set(page.spec.options.flatMap(({ flags }) => flags)),
  };
}

function blocksOf({ text, kind, firstLine }: Source, width: number, passages: Sheet["passages"]): Block[] {
  const lines = text.split("\n");
  const blocks: Block[] = [];
  let offset = 0;
  const add = (blockText: string, at: number): void => {
    blocks.push({ text: blockText, line: firstLine + at, offset });
    offset += blockText.length + 1;
  };
  const goesOn = (start: number, at: number): boolean =>
    kind === "help" &&
    !passages.has(firstLine + at) &&
    passages.get(firstLine + start)?.kind !== "example" &&
    continues(lines[start] ?? "", lines[at - 1] ?? "", lines[at] ?? "");
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    while (goesOn(start, end)) end++;
    const paragraph = lines.slice(start, end);
    if (end - start > 1 && !paragraph.every((line) => fits(line, width)))
      add(paragraph.map((line, at) => (at ? line.trimStart() : line)).join(" "), start);
    else for (const [at, line] of paragraph.entries()) add(line, start + at);
  }
  return blocks;
}

export function rowsOf({ blocks, width }: Sheet, index: number): Row[] {
  const block = blocks[index];
  if (!block) return [];
  block.rows ??= breakLine(block.text, width);
  return block.rows;
}

/** So many rows further down, or up if negative, stopping at either end. */
export function moved(sheet: Sheet, from: Position, rows: number): Position {
  let [block, row] = [from.block, from.row + rows];
  while (row < 0 && block > 0) row += rowsOf(sheet, --block).length;
  while (row >= rowsOf(sheet, block).length && block < sheet.blocks.length - 1) row -= rowsOf(sheet, block++).length;
  return { block, row: Math.max(0, Math.min(row, rowsOf(sheet, block).length - 1)) };
}

export function lastRow(sheet: Sheet): Position {
  const block = sheet.blocks.length - 1;
  return { block, row: rowsOf(sheet, block).length - 1 };
}

export function compare(a: Position, b: Position): number {
  return a.block - b.block || a.row - b.row;
}

export function positionOfLine(sheet: Sheet, line: number, column: number = 0): Position {
  const block = lastWhere(sheet.blocks, (one) => one.line <= line);
  return { block, row: lastWhere(rowsOf(sheet, block), ({ start }) => start <= column) };
}

export function positionOfOffset(sheet: Sheet, offset: number): Position {
  const block = sheet.blocks[lastWhere(sheet.blocks, (one) => one.offset <= offset)] as Block;
  return positionOfLine(sheet, block.line, offset - block.offset);
}

export function lineAt(sheet: Sheet, { block, row }: Position): { line: number; column: number; offset: number } {
  const { line, offset } = sheet.blocks[block] as Block;
  const column = row === 0 ? 0 : (rowsOf(sheet, block)[row]?.start ?? 0);
  return { line, column, offset: offset + column };
}

/** By bisection, the last index of a sorted list at which `holds` does. 0 if it never does. */
export function lastWhere<Item>(items: ArrayLike<Item>, holds: (item: Item) => boolean): number {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (holds(items[middle] as Item)) low = middle;
    else high = middle - 1;
  }
  return low;
}
