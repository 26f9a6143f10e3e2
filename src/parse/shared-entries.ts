// One entry may hold the spellings of one option, or several options that share a text.
import type { OptionTerm, Spelling } from "./option-term.ts";

/** A term for each option that an entry defines. Without a sign that they differ, its flags are one option. */
export function optionsInEntry(term: OptionTerm, description: string, isManual: boolean): OptionTerm[] {
  const { spellings } = term;
  const groups =
    byShorthand(spellings) ?? (isManual ? (byPair(spellings) ?? byName(spellings, description)) : undefined);
  return groups?.map((group) => termOf(group, term)) ?? [term];
}

const isLong = ({ flag }: Spelling): boolean => flag.startsWith("--");
const nameOf = ({ flag }: Spelling): string => flag.replace(/^--(no-)?/, "");

function groupedByName(spellings: Spelling[]): Spelling[][] {
  return [...new Set(spellings.map(nameOf))].map((name) => spellings.filter((one) => nameOf(one) === name));
}

/** In `--show=all, --show=a, -a`, the bare flag is short for one value, and takes none itself. */
function byShorthand(spellings: Spelling[]): Spelling[][] | undefined {
  const fixed = spellings.filter(({ value }) => value?.isAssigned && /^[a-z\d-]+$/.test(value.text));
  const [name, ...otherNames] = new Set(fixed.map(nameOf));
  const bare = spellings.filter((one) => nameOf(one) !== name);
  const hasSeveralValues = otherNames.length === 0 && new Set(fixed.map(({ value }) => value?.text)).size > 1;
  if (!hasSeveralValues || bare.length === 0 || bare.some(({ value }) => value)) return undefined;
  return [spellings.filter((one) => !bare.includes(one)), bare];
}

/** `-S, --since, -U, --until` */
function byPair(spellings: Spelling[]): Spelling[][] | undefined {
  const alternates = spellings.every((one, index) => (index % 2 === 0 ? one.flag.length === 2 : isLong(one)));
  if (spellings.length < 4 || spellings.length % 2 === 1 || !alternates) return undefined;
  return spellings.flatMap((_, index) => (index % 2 === 0 ? [spellings.slice(index, index + 2)] : []));
}

/** Long flags that share no letter, and that form a series or are told apart by the text. */
function byName(spellings: Spelling[], description: string): Spelling[][] | undefined {
  const [first = "", second, ...rest] = new Set(spellings.map(nameOf));
  if (second === undefined || !spellings.every(isLong)) return undefined;
  const isSeries = [second, ...rest].every((name) => differInOneWord(first, name));
  const opening = description.slice(0, 300).toLowerCase();
  const isContrasted = ["/", " or ", ", "].some((between) => opening.includes(` ${first}${between}${second}`));
  return isSeries || isContrasted ? groupedByName(spellings) : undefined;
}

/** `min-age` and `max-age`, but not `color-map` and `colour-map`, nor `keep-dir` and `keep-directory`. */
function differInOneWord(a: string, b: string): boolean {
  const [wordsA, wordsB] = [a.split("-"), b.split("-")];
  const differing = wordsA.filter((word, index) => word.slice(0, 3) !== wordsB[index]?.slice(0, 3));
  return wordsA.length > 1 && wordsA.length === wordsB.length && differing.length === 1;
}

function termOf(spellings: Spelling[], whole: OptionTerm): OptionTerm {
  const flags = [...new Set(spellings.map(({ flag }) => flag))];
  const negatable = spellings.some(
    (one) => one.negatable || (isLong(one) && flags.includes(`--no-${one.flag.slice(2)}`)),
  );
  return { ...whole, flags, spellings, negatable, value: spellings.findLast(({ value }) => value)?.value };
}
