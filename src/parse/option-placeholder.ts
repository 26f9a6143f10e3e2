// Where an option's placeholder ends, and the marks that can follow it.
import { closerOf } from "./syntax.ts";

/** Between two spellings may stand a row of dots, or a third spelling that has no dash. */
export const BETWEEN_FLAGS =
  /(?:, [A-Za-z], | {0,40}[,|/] *(?:or )?|; | +or +| +\.{4,} +| +)(?=(?:--?|\+)(?:\[no|<n(?:um|umber)?>|[A-Za-z0-9?#@]))/y;
/** What sets a description apart from its term. */
export const MARK = / +(?:[:=–—]|--?) +|: +|:$| {2,}| (?=\[default: )/y;
/** A type or a status in brackets. */
export const NOTE =
  / +(\((?:boolean|string|list|int|integer|long|double|float|structure|map|timestamp|blob)\)|\((?:bool|inte|struc|time)[-‐]$|\[(?:Required|Preview|Deprecated|Experimental)\])/y;

const PLACEHOLDER = /^(?:[<[{(].*[>\]})]\S*|[A-Z][A-Z0-9_]+(?![a-z]).*|[A-Z#]|\.\.\.|\w+(?:\|\w+)+)$/;
const REMARK = /^\([A-Za-z]+ |^\(default|^\([A-Z][a-z]+\)|^\([A-Z]{5,}\)|^[AI]$/;
const ATTACHED = /[=[<{#]|[,:][<[{]|:\w/y;
/** Boxed help gives the placeholder a column of its own. */
const IN_OWN_COLUMN = / {2,}(?:[A-Z][A-Z_]+(?: RANGE)?(?: \[[^\]]*\])?|<[^>]+>|\[[\w|-]+\|[\w|-]+\])(?= {2,}\S|$)/y;
/** After a single-dash word, `-mode` or `+int` is a signed value and no second spelling. */
const SIGNED = /(?<=(?:^| )-[a-z]{4,}) [-+][a-z]{1,4}(?= {2}|$)/y;
/** An equals sign with the description straight after it. */
const BARE_EQUALS = /=(?= +[A-Z][a-z]| {2})/y;
/** Above a description, one compound word is a placeholder even after two spaces. */
const AFTER_STRAY_SPACE = / {2}[a-z]+[-_][a-z_-]+$/y;
const MAX_PLAIN_WORDS = 3;

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** `start` is the end of the flag's name, which is also the result if there is no placeholder. */
export function placeholderEnd(row: string, start: number, hasBody: boolean): number {
  const whole = matchAt(SIGNED, row, start) ?? matchAt(BARE_EQUALS, row, start) ?? matchAt(IN_OWN_COLUMN, row, start);
  const known = whole ?? (hasBody ? matchAt(AFTER_STRAY_SPACE, row, start) : null);
  if (known) return start + known[0].length;
  return separateWordsEnd(row, matchAt(ATTACHED, row, start) ? wordEnd(row, start) : start, hasBody);
}

function separateWordsEnd(row: string, start: number, hasBody: boolean): number {
  let [at, sureEnd, plainWords] = [start, start, 0];
  while (row[at] === " " && row[at + 1] !== " " && !endsTerm(row, at)) {
    const end = wordEnd(row, at + 1);
    if (end === at + 1) break;
    const word = row.slice(at + 1, end);
    if (PLACEHOLDER.test(word) && !REMARK.test(word)) sureEnd = plainWords === 0 ? end : sureEnd;
    else if (++plainWords > MAX_PLAIN_WORDS || readsAsProse(word, row.slice(end, end + 2))) return sureEnd;
    at = end;
  }
  // Plain words are a placeholder only if something shows that the term ends after them.
  if (at < row.length) return endsTerm(row, at) ? at : sureEnd;
  return hasBody || plainWords <= 1 ? at : sureEnd;
}

function readsAsProse(word: string, following: string): boolean {
  return (
    /[a-z]{2}[.;]$|^[A-Z][a-z]+s$|^\(\w+( |$)/.test(word) || (/^[A-Z][a-z]+$/.test(word) && /^ [a-z]/.test(following))
  );
}

function endsTerm(row: string, at: number): boolean {
  return [MARK, BETWEEN_FLAGS, NOTE].some((pattern) => matchAt(pattern, row, at));
}

/** The end of a word, in which brackets and quotes may hold spaces. */
function wordEnd(row: string, start: number): number {
  let at = start;
  while (at < row.length && row[at] !== " ") {
    if (/[,|]/.test(row[at] ?? "") && at > start && matchAt(BETWEEN_FLAGS, row, at)) break;
    if (at === row.length - 1 && /[:,]/.test(row[at] ?? "")) break;
    at = Math.max(at, closerOf(row, at)) + 1;
  }
  return at;
}
