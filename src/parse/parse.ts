import { cleanText } from "../sources/clean.ts";
import type { CommandEntry } from "./command-rows.ts";
import { blocksIn } from "./definitions.ts";
import type { Document, LineRange, ParseOptions, Passage } from "./document.ts";
import { findEnvironment } from "./environment.ts";
import { findExamples } from "./examples.ts";
import { toLines } from "./lines.ts";
import { mergeSubcommands, OptionSet } from "./merge.ts";
import { findOptionEntries, type OptionEntry } from "./option-rows.ts";
import { type Outline, outlineOf, type Region } from "./outline.ts";
import { firstSentence } from "./sentences.ts";
import type { Argument, Option, Spec, Subcommand } from "./spec.ts";
import { findCommandEntries, subcommandsInUsage } from "./subcommands.ts";
import { findAliases, findSummary, type PlacedBlock } from "./summary.ts";
import { findUsage } from "./usage.ts";
import { argumentsInUsage } from "./usage-arguments.ts";
import { optionsInUsage } from "./usage-options.ts";
import { toOption, typeOfPlaceholder } from "./values.ts";

type Span = { first: number; last: number };

/**
 * Parses the text of a `--help` or a rendered man page. It does no I/O and never throws.
 * @param command The command that printed it, such as `"git push"`. By default, the first word of its usage line.
 */
export function parseHelp(text: string, command?: string): Spec {
  const clean = cleanText(text);
  const name =
    command ?? /^\s*(?:usage|synopsis)\b:?\s+(?:\S*\/)?(\w[\w.-]*)/im.exec(clean.slice(0, 20_000))?.[1] ?? "";
  return parseDocument(clean, { path: name.split(" ") }).spec;
}

/** Parses clean text. Each kind of content claims its lines in turn, and what is left is prose. */
export function parseDocument(text: string, options: ParseOptions): Document {
  const { path } = options;
  const outline = outlineOf(toLines(text));
  const taken = new Set<number>();
  const claim = <Entry extends Span>(entries: Entry[]): Entry[] => {
    for (const { first, last } of entries) for (let index = first; index <= last; index++) taken.add(index);
    return entries;
  };

  const usage = claim(options.listing ? [] : findUsage(outline, path)).map((form) => form.text);
  const optionEntries = findOptionEntries(outline, taken);
  // In a manual, a subcommand's entry may hold options of its own, so it is found before they claim their lines.
  if (!outline.isManual) claim(optionEntries);
  const commandEntries = claim(findCommandEntries(outline, usage, taken, options));
  claim(optionEntries);
  const examples = claim(findExamples(outline, path[0] ?? "", taken));
  const blocks = outline.regions.flatMap((region) =>
    blocksIn(outline, region, taken).map((block) => ({ ...block, region })),
  );

  const { summary, block: summaryBlock } = findSummary(outline, blocks);
  const specOptions = gatherOptions(optionEntries, [...usage, ...bracketedFlags(blocks)]);
  const commands = commandEntries.filter(({ region }) => region.kind !== "topics");
  const subcommands = mergeSubcommands([...commands.map(toSubcommand), ...subcommandsInUsage(usage, path)]);
  const spec: Spec = {
    command: path.join(" "),
    summary,
    usage,
    options: specOptions,
    subcommands,
    arguments: describeArguments(subcommands.length > 0 ? [] : argumentsInUsage(usage, path), blocks),
    environment: findEnvironment(
      blocks.filter(({ region }) => region.kind === "environment"),
      specOptions,
    ),
    examples: examples.map(({ command, description }) => ({ command, description })),
    topics: commandEntries
      .filter(({ region }) => region.kind === "topics")
      .map(({ name, description }) => ({ name, summary: firstSentence(description) })),
    aliases: findAliases(blocks, path),
  };

  const prose = blocks.filter(
    (block) => block === summaryBlock || !["boilerplate", "aliases"].includes(block.region.kind),
  );
  const ownerOf = (entry: Span): string | undefined =>
    outline.isManual ? commands.find(({ first, last }) => first < entry.first && entry.last <= last)?.name : undefined;
  const passages = [
    ...optionEntries.map((entry) =>
      passage("option", entry, entry.label, entry.description, entry.term.flags, ownerOf(entry)),
    ),
    ...commandEntries.map((entry) => passage("command", entry, entry.label, entry.description, [], entry.name)),
    ...examples.map((entry) => passage("example", entry, entry.command, entry.description)),
    ...prose.map((block) => passage(block === summaryBlock ? "command" : "text", block, block.term, block.text)),
  ].sort((a, b) => a.startLine - b.startLine);
  return { spec, sections: sectionsOf(outline), passages, listed: commands.map(({ name }) => name) };
}

const rangeOf = ({ first, last }: Span): LineRange => ({ startLine: first + 1, endLine: last + 1 });

function passage(
  kind: Passage["kind"],
  span: Span & { region: Region },
  term: string,
  text: string,
  flags: string[] = [],
  subcommand?: string,
): Passage {
  return { kind, term, text, section: span.region.title, flags, ...(subcommand && { subcommand }), ...rangeOf(span) };
}

function sectionsOf({ regions }: Outline): Document["sections"] {
  return regions.flatMap(({ title, level, heading, last }) =>
    heading === undefined ? [] : [{ title, level, ...rangeOf({ first: heading, last }) }],
  );
}

function gatherOptions(entries: OptionEntry[], usage: string[]): Option[] {
  const set = new OptionSet();
  for (const { term, description } of entries) set.add(toOption(term, description));
  const hasSingleDashWords =
    entries.filter(({ term }) => term.flags.some((flag) => /^-[a-z]{4}/.test(flag))).length > 2;
  const isWord = (flag: string): boolean => set.has(flag) || hasSingleDashWords || /^-(help|version)$/.test(flag);
  for (const option of usage.flatMap((form) => optionsInUsage(form, isWord))) set.addIfNew(option);
  return set.options;
}

/** An options section may be written like a usage line: `[-S|--save] [--omit <type>]`. */
function bracketedFlags(blocks: PlacedBlock[]): string[] {
  return blocks
    .filter(({ region, term, text }) => region.kind === "options" && (term || text).startsWith("[-"))
    .map(({ term, text }) => `${term} ${text}`);
}

function toSubcommand({ name, aliases, description, region }: CommandEntry): Subcommand {
  return { name, aliases, summary: firstSentence(description), ...(region.title && { group: region.title }) };
}

function describeArguments(inUsage: Argument[], blocks: PlacedBlock[]): Argument[] {
  const keyOf = (name: string): string => name.toLowerCase().replace(/^\W+|\W+$/g, "");
  const defined = blocks.filter(({ term, region }) => term && region.kind !== "environment");
  if (inUsage.length > 0) {
    return inUsage.map((argument) => ({
      ...argument,
      description: defined.find(({ term }) => keyOf(term) === keyOf(argument.name))?.text ?? "",
    }));
  }
  return defined
    .filter(({ region, term }) => region.kind === "arguments" && /^[[<]?\w[\w-]*[\]>]?(\.\.\.)?$/.test(term))
    .map(({ term, text }) => {
      const name = term.replace(/^\W+|\W+$/g, "");
      return {
        name,
        required: term.startsWith("<") || /\[required\]/.test(text),
        variadic: term.endsWith("..."),
        type: typeOfPlaceholder(name),
        description: text,
      };
    });
}
