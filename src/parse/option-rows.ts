import { type Line, nextFilled, startsParagraph, unwrap } from "./lines.ts";
import { findOptionGrids } from "./option-grids.ts";
import { settingEntry } from "./option-prose.ts";
import { type OptionEntry, type OptionTerm, readOptionTerm } from "./option-term.ts";
import { linesIn, type Outline, type Region } from "./outline.ts";

type Row = { line: Line; term: OptionTerm; text: string; hasBody: boolean };
type OpenEntry = { rows: Row[]; indent: number; bodyIndent: number | undefined; last: number };

/** Finds the definitions of options, leaving out the lines in `taken`. */
export function findOptionEntries(outline: Outline, taken: Set<number>): OptionEntry[] {
  const grids = outline.isManual ? new Map<number, string[]>() : findOptionGrids(outline.lines);
  const rows = new Map<number, Row>();
  for (const line of outline.lines) {
    const row = taken.has(line.index) || grids.has(line.index) ? undefined : readRow(outline.lines, line);
    if (row) rows.set(line.index, row);
  }
  const columns = descriptionColumns(outline.lines, rows);
  return outline.regions.flatMap((region) => {
    const setting = settingEntry(outline, region);
    if (setting) return [setting];
    const inGrids = linesIn(outline, region).flatMap(({ index }) =>
      (taken.has(index) ? [] : (grids.get(index) ?? [])).flatMap((cell) => cellEntry(cell, region, index)),
    );
    const inRows = groupRows(outline, region, rows, columns).map((entry) => finish(outline, region, entry));
    return [...inRows, ...inGrids].sort((a, b) => a.first - b.first);
  });
}

/** `expr1 -o expr2`: its operands are no values. */
const INFIX_OPERATOR = /^[A-Za-z]+1 (-[a-z]+) [A-Za-z]+2( {2}.*|)$/;

/** `[-s speed]`, written as the synopsis has it. */
const BRACKETED_TERM = /^\[(-\w(?: \w+)?)\](?=$| +[A-Z])/;

/** `-1   2 MiB   9 MiB`: figures about a level, which is defined elsewhere. */
const ROW_OF_FIGURES = /^-\d\w? {2,}\d+(?:$|\S*(?: \S+)? {2,}\d)/;

function readRow(lines: Line[], line: Line): Row | undefined {
  const text = line.text
    .replace(BRACKETED_TERM, "$1")
    .replace(/^[•o] +(?=-[^:]*:)/, "")
    .replace(INFIX_OPERATOR, "$1$2");
  if (!/^[-+]/.test(text) || text.endsWith(" \\") || ROW_OF_FIGURES.test(text)) return undefined;
  const next = nextFilled(lines, line.index);
  const isNextRow = next && next.indent <= line.indent + 4 && /^--?\w\S*( \S+)?( {2}|$)/.test(next.text);
  const hasBody = Boolean(next && next.indent > line.indent && !isNextRow);
  const term = readOptionTerm(text, hasBody);
  return term && { line, term, text, hasBody };
}

/** For each indent at which options are certainly defined, the columns where their descriptions start. */
function descriptionColumns(lines: Line[], rows: Map<number, Row>): Map<number, Set<number>> {
  const columns = new Map<number, Set<number>>();
  for (const row of rows.values()) {
    const column = isCertain(row) ? bodyIndentOf(lines, row) : undefined;
    if (column !== undefined)
      columns.set(row.line.indent, (columns.get(row.line.indent) ?? new Set<number>()).add(column));
  }
  return columns;
}

const isTermOnly = (row: Row): boolean => row.term.descriptionStart >= row.text.length;
const hasNotes = (row: Row): boolean => row.term.notes.length > 0;
const isCertain = (row: Row): boolean => hasNotes(row) || (isTermOnly(row) ? row.hasBody : row.term.isSetApart);

function bodyIndentOf(lines: Line[], row: Row): number | undefined {
  if (!isTermOnly(row)) return row.line.indent + row.term.descriptionStart;
  return row.hasBody ? nextFilled(lines, row.line.index)?.indent : undefined;
}

function groupRows(
  outline: Outline,
  region: Region,
  rows: Map<number, Row>,
  columns: Map<number, Set<number>>,
): OpenEntry[] {
  const entries: OpenEntry[] = [];
  let open: OpenEntry | undefined;
  for (const line of linesIn(outline, region)) {
    const candidate = rows.get(line.index);
    const row = candidate && accept(outline, region, candidate, open, columns.get(line.indent));
    if (row) {
      const entry = {
        rows: [row],
        indent: line.indent,
        bodyIndent: bodyIndentOf(outline.lines, row),
        last: line.index,
      };
      entries.push(entry);
      open = entry;
    } else if (open && continues(outline, open, line)) {
      if (line.index === open.last + 1 && line.indent > open.indent + 4)
        open.bodyIndent = Math.min(open.bodyIndent ?? line.indent, line.indent);
      open.last = line.index;
    } else open = undefined;
  }
  return joinStacked(entries, outline.isManual);
}

function continues(outline: Outline, open: OpenEntry, line: Line): boolean {
  const isAdjacent = line.index === open.last + 1;
  if (line.indent === open.indent) return outline.isManual && open.rows.some(hasNotes);
  if (line.indent < open.indent) return false;
  return isAdjacent || outline.isManual || line.indent >= (open.bodyIndent ?? Number.POSITIVE_INFINITY);
}

/** Decides whether a line that starts with a flag defines it, or is a description or an example that happens to. */
function accept(
  outline: Outline,
  region: Region,
  row: Row,
  open: OpenEntry | undefined,
  columns: Set<number> | undefined,
): Row | undefined {
  const { line } = row;
  const opens = startsParagraph(outline.lines, line.index) || line.index === region.first;
  const isBullet = /^[•o] /.test(line.text);
  if (region.kind === "boilerplate" && outline.isManual) return undefined;
  if (open?.bodyIndent !== undefined && line.indent >= open.bodyIndent) {
    return opens && ((isTermOnly(row) && row.hasBody) || (isBullet && row.term.isSetApart)) ? row : undefined;
  }
  const previous = outline.lines[line.index - 1];
  const followsProse =
    !opens && (!open || (open.last !== open.rows[0]?.line.index && previous?.indent === line.indent));
  if (followsProse && previous && previous.indent <= line.indent && !previous.text.endsWith(":")) {
    const isJustified = outline.isManual && previous.indent === line.indent;
    return isCertain(row) && !isJustified ? row : undefined;
  }
  if (region.kind === "examples") return !outline.isManual && row.term.isSetApart ? row : undefined;
  if (isCertain(row)) return row;
  if (isTermOnly(row) && outline.isManual) return columns ? row : undefined;
  const inColumn = isBullet ? undefined : splitAtColumn(row, columns);
  if (inColumn) return inColumn;
  if (outline.isManual) return region.kind === "options" && opens && runsIntoSentence(row) ? row : undefined;
  const isAmongOptions = line.indent > 0 && (columns || region.kind === "options");
  return isAmongOptions || (open && (line.indent > 0 || isTermOnly(row))) ? row : undefined;
}

/** A page that lacks a line break after its term: `--all Show everything`. */
function runsIntoSentence({ text, term }: Row): boolean {
  return text.startsWith("--") && /^[A-Z][a-z]+ [a-z]/.test(text.slice(term.descriptionStart));
}

/** A term that fills its column is followed by one space only. The other rows show where the column ends. */
function splitAtColumn(row: Row, columns: Set<number> | undefined): Row | undefined {
  for (const column of [...(columns ?? [])].sort((a, b) => a - b)) {
    const start = column - row.line.indent;
    if (row.text[start - 1] !== " " || start >= row.text.length) continue;
    const term = readOptionTerm(row.text.slice(0, start - 1), false);
    if (term && term.descriptionStart >= start - 1) return { ...row, term: { ...term, descriptionStart: start } };
  }
  return undefined;
}

/** Spellings may stand on lines of their own, above the description that they share. */
function joinStacked(entries: OpenEntry[], isManual: boolean): OpenEntry[] {
  const joined: OpenEntry[] = [];
  for (const entry of entries.toReversed()) {
    const [row, below] = [entry.rows[0] as Row, joined.at(-1)];
    const next = below?.rows[0];
    const isBare = isTermOnly(row) && entry.last === row.line.index;
    const isStacked = below && next && isBare && next.line.index === entry.last + 1 && below.bodyIndent !== undefined;
    const isSameOption =
      isManual || row.text.endsWith(",") || (next && isTermOnly(next) && haveSameValue(row.term, next.term));
    if (isStacked && isSameOption && below.rows.length < 12) below.rows.unshift(row);
    else joined.push(entry);
  }
  return joined.reverse();
}

function haveSameValue(a: OptionTerm, b: OptionTerm): boolean {
  const nameOf = ({ value }: OptionTerm): string | undefined => value?.text.replace(/\.+$/, "");
  return nameOf(a) === nameOf(b) && (Boolean(a.value) || a.flags.every((flag) => !flag.startsWith("--")));
}

function finish({ lines }: Outline, region: Region, { rows, last }: OpenEntry): OptionEntry {
  const [first, final] = [rows[0] as Row, rows.at(-1) as Row];
  const term = { ...final.term, flags: [...new Set(rows.flatMap((row) => row.term.flags))] };
  term.spellings = rows.flatMap((row) => row.term.spellings);
  term.value ??= rows.findLast((row) => row.term.value)?.term.value;
  // What follows an operator is the next expression.
  if (/^operators\b/i.test(region.title)) term.value = undefined;
  term.negatable = rows.some((row) => row.term.negatable);
  const label = rows.map((row) => row.text.slice(0, row.term.end).replace(/ {2,}/g, " ")).join(", ");
  const rest = final.text.slice(final.term.descriptionStart);
  const body = lines.slice(final.line.index + 1, last + 1).map(({ text }) => text);
  return { term, label, description: unwrap([rest, ...body]), region, first: first.line.index, last };
}

/** In a cell, a word after the flag is its value only if a gap follows, or if there is no description at all. */
function cellEntry(cell: string, region: Region, index: number): OptionEntry[] {
  const isBare = /^-[a-z][\w-]{2,}( |$)|^-[a-z]{2} [A-Z]{4}/.test(cell);
  const text = isBare || / {2}/.test(cell) ? cell : cell.replace(/ (?!\[)/, "  ");
  const term = readOptionTerm(text, isBare);
  if (!term) return [];
  // Among bare flags, `[abc]` is a set of letters to choose from.
  if (isBare && term.value) term.value.optional = false;
  const [label, description] = [text.slice(0, term.end), text.slice(term.descriptionStart)];
  return [{ term, label, description, region, first: index, last: index }];
}
