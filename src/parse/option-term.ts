import { closerOf } from "./syntax.ts";

/** The start of a row that defines an option, such as `-c, --cache[=on|off]`. */
export type OptionTerm = {
  flags: string[];
  /** The placeholder as written, and whether it may be left out. */
  value?: { text: string; optional: boolean; isAssigned: boolean };
  negatable: boolean;
  repeatable: boolean;
  /** Notes in brackets between the flags and the description: a type, or "required". */
  notes: string[];
  /** Where the term ends and the description starts, as offsets in the row. They are equal to its length if it has none. */
  end: number;
  descriptionStart: number;
  /** The description is set apart by a gap or a mark, so this row can hardly be prose. */
  isSetApart: boolean;
};

const FLAG = /(\+\|-|-\|\+|--?|\+)(\[no-?\]-?)?([A-Za-z0-9][\w+-]*(?:\.[a-z][\w-]*)*|#+|[?@%!:$](?![\w]))/y;
// Between two spellings may stand a row of dots, or a third spelling that has no dash.
const BETWEEN_FLAGS =
  /(?:, [A-Za-z], | {0,40}[,|/] *(?:or )?| +or +| +\.{4,} +| +)(?=(?:--?|\+)(?:\[no|[A-Za-z0-9?#@]))/y;
const MARK = / +(?:[:=–—]|--?) +|: +|:$| {2,}/y;
const NOTE =
  / +(\((?:boolean|string|list|integer|long|double|float|structure|map|timestamp|blob)\)|\[(?:Required|Preview|Deprecated|Experimental)\])/y;
const PLACEHOLDER = /^(?:[<[{(].*[>\]})]\S*|[A-Z][A-Z0-9_]+(?![a-z]).*|[A-Z]|\.\.\.|\w+(?:\|\w+)+)$/;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** `hasBody` says that a description hangs below the row, so all of the row may be the term. */
export function readOptionTerm(row: string, hasBody: boolean): OptionTerm | undefined {
  const term: OptionTerm = {
    flags: [],
    negatable: false,
    repeatable: false,
    notes: [],
    end: 0,
    descriptionStart: 0,
    isSetApart: false,
  };
  let at = 0;
  let bareLongFlag: string | undefined;
  for (let flag = matchAt(FLAG, row, at); flag; flag = matchAt(FLAG, row, at)) {
    const [whole, dashes = "", negation, name = ""] = flag;
    const spellings = dashes.includes("|") ? [`+${name}`, `-${name}`] : [dashes + name];
    term.flags.push(...spellings);
    term.negatable ||= Boolean(negation);
    at += whole.length;
    const valueEnd = readValue(row, at, hasBody, term);
    if (valueEnd === at) bareLongFlag ??= dashes === "--" ? dashes + name : undefined;
    else if (bareLongFlag === dashes + name && term.value) term.value.optional = true;
    at = valueEnd;
    const between = matchAt(BETWEEN_FLAGS, row, at);
    if (!between || startsDescription(row, at, between[0])) break;
    at += between[0].length;
  }
  if (term.flags.length === 0) return undefined;
  term.flags = [...new Set(term.flags.map((flag) => withoutPlaceholder(flag, term)))];
  term.negatable ||= term.flags.some(
    (flag) => term.flags.includes(flag.replace(/^--/, "--no-")) && flag.startsWith("--"),
  );
  term.end = at;
  for (let note = matchAt(NOTE, row, at); note; note = matchAt(NOTE, row, at)) {
    term.notes.push(note[1]?.slice(1, -1).toLowerCase() ?? "");
    at += note[0].length;
  }
  if (row[at] === "," && at === row.length - 1) at++;
  const mark = matchAt(MARK, row, at)?.[0];
  if (!mark && at < row.length && row[at] !== " ") return undefined;
  term.isSetApart = Boolean(mark) || term.notes.length > 0;
  term.descriptionStart = Math.min(row.length, at + (mark?.length ?? 1));
  return term;
}

/** In `-ppattern or --pattern=pattern`, the short flag is `-p`. */
function withoutPlaceholder(flag: string, { flags, value }: OptionTerm): string {
  return flags.length > 1 && /^-[^-]/.test(flag) && flag.slice(2) === value?.text ? flag.slice(0, 2) : flag;
}

/** After a wide gap, a flag followed by plain words is the first word of the description, not a spelling. */
function startsDescription(row: string, at: number, between: string): boolean {
  return (
    /^ {2,}$/.test(between) &&
    /^\S+ [a-z]+(?: \S|$)/.test(row.slice(at + between.length)) &&
    !/ {2}/.test(row.slice(at + between.length))
  );
}

/** Reads what follows a flag's name into `term`, and returns where it ends. */
function readValue(row: string, start: number, hasBody: boolean, term: OptionTerm): number {
  if (row.startsWith("...", start)) {
    term.repeatable = true;
    return start + 3;
  }
  const isAttached = /^(?:[=[<{]|[,:][<[{]|:\w)/.test(row.slice(start, start + 2));
  // After a single-dash word, `-mode` or `+int` is a signed value and no second spelling.
  const signed = /(?:^| )-[a-z]{4,}$/.test(row.slice(0, start)) && matchAt(/ [-+][a-z]{1,4}(?= {2}|$)/y, row, start);
  const end = signed
    ? start + signed[0].length
    : row.startsWith("= ", start)
      ? start + 1
      : separateValueEnd(row, isAttached ? wordEnd(row, start) : start, hasBody, isAttached);
  const text = row.slice(start, end).trim();
  if (!text) return start;
  const isBracketed = text.startsWith("[") && closerOf(text, 0) >= text.replace(/\.+$/, "").length - 1 && text !== "[]";
  // `string[="all"]` gives the value that the flag has when it stands alone.
  const withImplied = /^([a-z]\w*)\[=.*\]$/.exec(text)?.[1];
  const optional = isBracketed || (Boolean(withImplied) && row[start] === " " && !/^(key|name|var)/.test(text));
  if (/[>\]A-Z]\.\.\.$/.test(text) && !optional) term.repeatable = true;
  const value = {
    text: (isBracketed ? text.replace(/^\[|\]\.*$/g, "") : optional && withImplied ? withImplied : text).replace(
      /^[=,:]/,
      "",
    ),
    optional,
    isAssigned: text.startsWith("="),
  };
  // A long flag's placeholder is usually the fuller one.
  if (!term.value || value.text.length >= term.value.text.length)
    term.value = { ...value, optional: optional || Boolean(term.value?.optional) };
  return end;
}

function separateValueEnd(row: string, start: number, hasBody: boolean, isAttached: boolean): number {
  const inColumn = isAttached
    ? null
    : matchAt(
        / {2,}(?:[A-Z][A-Z_]+(?: RANGE)?(?: \[[^\]]*\])?|<[^>]+>|\[[\w|-]+\|[\w|-]+\])(?= {2,}\S|$)/y,
        row,
        start,
      );
  if (inColumn) return start + inColumn[0].length;
  let [at, sureEnd, plainWords] = [start, start, 0];
  while (row[at] === " " && row[at + 1] !== " " && !endsTerm(row, at)) {
    const end = wordEnd(row, at + 1);
    if (end === at + 1) break;
    const word = row.slice(at + 1, end);
    const isPlaceholder = PLACEHOLDER.test(word) && !/^\([A-Za-z]+ |^\(default|^[AI]$/.test(word);
    const opensSentence = /^[A-Z][a-z]+$/.test(word) && matchAt(/ [a-z]/y, row, end);
    if (!isPlaceholder && (opensSentence || ++plainWords > 3 || /[a-z]{2}[.;]$|^[A-Z][a-z]+s$/.test(word)))
      return sureEnd;
    if (isPlaceholder && plainWords === 0) sureEnd = end;
    at = end;
  }
  // Plain words are a placeholder only if something shows that the term ends after them.
  if (at < row.length) return endsTerm(row, at) ? at : sureEnd;
  return hasBody || plainWords <= 1 ? at : sureEnd;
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
