import type { Block } from "./definitions.ts";
import { OptionSet } from "./merge.ts";
import type { OptionEntry } from "./option-term.ts";
import type { Region } from "./outline.ts";
import { optionsInEntry } from "./shared-entries.ts";
import type { Option } from "./spec.ts";
import { piecesOf } from "./syntax.ts";
import { optionsInUsage } from "./usage-options.ts";
import { toOption } from "./values.ts";

// The parsers that describe --help in these words put brackets around choices that are not optional.
const BRACKETED_CHOICES_FORMAT = "Show this message and exit.";

type OptionEvidence = {
  rows: OptionEntry[];
  paragraphs: OptionEntry[];
  usage: string[];
  isManual: boolean;
  blocks: (Block & { region: Region })[];
  /** Whether an entry hangs below something else in its section. */
  isNested: (entry: OptionEntry) => boolean;
};

/** Rows come first. Usage lines and paragraphs only fill the gaps that they leave. */
export function gatherOptions({ rows, paragraphs, usage, blocks, isManual, isNested }: OptionEvidence): Option[] {
  const set = new OptionSet();
  const bracketsChoices = rows.some(({ description }) => description === BRACKETED_CHOICES_FORMAT);
  for (const row of rows) {
    const { value } = row.term;
    const term =
      bracketsChoices && value?.text.includes("|") ? { ...row.term, value: { ...value, optional: false } } : row.term;
    const isRequired = /^required\b/i.test(row.region.title) && !isNested(row) && !/\bor\b/i.test(row.region.title);
    for (const own of optionsInEntry(term, row.description, isManual))
      set.add({ ...toOption(own, row.description), ...(isRequired && { required: true }) });
  }
  const hasSingleDashWords = rows.filter(({ term }) => term.flags.some((flag) => /^-[a-z]{4}/.test(flag))).length > 2;
  const inParagraphs = new Map(paragraphs.toReversed().map((entry) => [entry.term.flags[0], entry]));
  const isWord = (flag: string): boolean =>
    set.has(flag) || inParagraphs.has(flag) || hasSingleDashWords || /^-(help|version)$/.test(flag);
  const inUsage = [...usage, ...bracketedFlags(blocks)].flatMap((form) => optionsInUsage(form, isWord));
  for (const option of optionalWhereAlsoBare(inUsage, usage))
    set.addIfNew({ ...option, description: inParagraphs.get(option.flags[0])?.description ?? "" });
  for (const { term, description } of paragraphs) set.addIfNew(toOption(term, description));

  if (rows.filter(({ term }) => term.value).length * 10 < rows.length) fillValuesFromUsage(set.options, usage);

  const demanded = demandedByUsage(usage, set.options);
  return set.options.map((option) =>
    option.value && option.flags.some((flag) => demanded.has(flag)) ? { ...option, required: true } : option,
  );
}

/** One form may assign a value to a flag that another shows alone: `[--term=<word>]`, `[--term]`. */
function optionalWhereAlsoBare(options: Option[], usage: string[]): Option[] {
  const text = usage.join("\n");
  const alone = new Set(text.match(/(?<=[[ ])--[\w-]+(?=\]| \| --)/g));
  return options.map((option) =>
    option.value && option.flags.every((flag) => alone.has(flag))
      ? { ...option, value: { ...option.value, optional: true } }
      : option,
  );
}

/** Where the rows leave out their placeholders, `[-t=release]` in the usage is all that shows a value. */
function fillValuesFromUsage(options: Option[], usage: string[]): void {
  const shown = usage.flatMap((form) => form.match(/\[--?\w[\w-]*[= ][\w<][\w<>-]*\]/g) ?? []);
  const values = new Map(
    shown.flatMap((piece) => optionsInUsage(piece, () => true)).map(({ flags, value }) => [flags[0], value]),
  );
  for (const option of options) {
    const value = option.flags.map((flag) => values.get(flag)).find(Boolean);
    if (value) option.value ??= value;
  }
}

/** An options section may be written like a usage line: `[-S|--save] [--omit <type>]`. */
function bracketedFlags(blocks: OptionEvidence["blocks"]): string[] {
  return blocks
    .filter(({ region, term, text }) => region.kind === "options" && (term || text).startsWith("[-"))
    .map(({ term, text }) => `${term} ${text}`);
}

/** The flags outside all brackets. Only a usage line that a parser wrote, which shows every option, is that exact. */
function demandedByUsage(usage: string[], options: Option[]): Set<string> {
  const [form = ""] = usage;
  const pieces = piecesOf(form);
  const shown = new Set(form.replaceAll("[no-]", "").split(/[\s[\]()|=]+/));
  const isGenerated =
    usage.length === 1 &&
    /\[-h/.test(form) &&
    options.every(({ flags }) => flags.some((flag) => flag.length === 2 || shown.has(flag)));
  const bare = isGenerated && !pieces.includes("|") ? pieces.filter((piece) => piece.startsWith("-")) : [];
  return new Set(bare.map((piece) => piece.replace(/=.*/, "")));
}
