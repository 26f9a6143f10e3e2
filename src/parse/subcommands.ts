import { type Block, blocksIn } from "./definitions.ts";
import type { ParseOptions } from "./document.ts";
import { linesIn, type Outline, type Region } from "./outline.ts";
import { afterCommand } from "./usage.ts";

/** One mention of a subcommand or topic. `first` and `last` are line indexes. */
export type CommandEntry = {
  name: string;
  aliases: string[];
  label: string;
  description: string;
  region: Region;
  first: number;
  last: number;
};

const NAME = /^[a-z0-9][\w.:+-]*$/i;
const COMMAND_SLOT =
  /^\W*(sub-?)?(command|cmd|action|verb|operation|group|service)s?\W*$|^\{[\w-]+(\s*[,|]\s*[\w-]+)+/i;

export function findCommandEntries(
  outline: Outline,
  usage: string[],
  taken: Set<number>,
  options: ParseOptions,
): CommandEntry[] {
  const forms = usage.map((form) => afterCommand(form, options.path));
  const operands = forms.map((pieces) => pieces.filter((piece) => !/^\W*(-|\+|(global.)?(option|flag))/i.test(piece)));
  const takesCommand = operands.some(([first]) => COMMAND_SLOT.test(first ?? ""));
  const literals = new Set(forms.flatMap((pieces) => literalWords(pieces)));
  const hasCommands = outline.regions.some(({ kind }) => kind === "commands");

  const found = outline.regions.flatMap((region) => {
    const isListed = region.kind === "commands" || region.kind === "topics";
    const mayList = isListed || ["other", "description", "arguments"].includes(region.kind) || outline.isManual;
    if (!options.listing && (!mayList || ["examples", "boilerplate", "name", "usage"].includes(region.kind))) return [];
    const blocks = blocksIn(outline, region, taken);
    const entries = blocks.flatMap((block) => entryOf(block, region, options.path, outline.isManual));
    if (options.listing) return entries;
    if (outline.isManual) {
      const bare = isListed ? blocks.flatMap((block) => bareNames(block, region)) : [];
      return inManual([...entries, ...bare], region, {
        takesCommand: takesCommand || forms.length === 0,
        hasCommands,
        literals,
      });
    }
    if (region.kind === "arguments") return inBraces(outline, region);
    if (isListed)
      return namesInGrid(outline, region) ?? [...entries, ...blocks.flatMap((block) => bareNames(block, region))];
    const isTable =
      entries.length >= 2 &&
      entries.length >= blocks.length - 2 &&
      !linesIn(outline, region).some(({ text }) => text.startsWith("-"));
    return takesCommand && (isTable || (hasCommands && entries.length === blocks.length)) && region.title
      ? entries
      : [];
  });
  return [...found, ...matchPatterns(outline, options)];
}

/** The words of a form that are typed as they stand, if it starts with such a word or a choice of them. */
export function literalWords(pieces: string[]): string[] {
  const first = pieces.find((piece) => !/^\[ ?(-|<?options?|\+)/i.test(piece)) ?? "";
  if (/^[{(]/.test(first))
    return [...first.matchAll(/(?:^[{(]|\| ?|,)([a-z][\w-]*)(?=[\s|,})]|$)/g)].map((match) => match[1] ?? "");
  return /^\[?([a-z][a-z-]+)(?: \[-|$)/.exec(first)?.slice(1) ?? [];
}

function entryOf(block: Block, region: Region, path: string[], isManual: boolean): CommandEntry[] {
  const prefix = [`${path.join(" ")} `, `${path.join("-")}-`].find((start) => block.term.startsWith(start)) ?? "";
  const term = block.term
    .slice(prefix.length)
    .replace(/\(\d\w*\)$|\*$|:$/, "")
    .replace(/^'(\S+)'/, "$1");
  const [, names = "", inBrackets, rest = ""] =
    /^([^\s,|]+(?:(?:, ?| ?\| ?)[a-z][\w-]*)*)(?: \(([a-z][\w, -]*)\))?(.*)$/.exec(term) ?? [];
  const spellings = names.split(/, ?| ?\| ?/);
  const isSyntax = !rest || /^ ?[[<{(-]|^ [A-Z]|^ [a-z][\w-]*( |\.\.\.|$)/.test(rest);
  if (
    !isSyntax ||
    !spellings.every((word) => NAME.test(word) && /[a-z]/.test(word)) ||
    (!isManual && block.indent === 0)
  )
    return [];
  if (/^[A-Z]/.test(names) || (isManual && block.isBeside && / [a-z]/.test(rest))) return [];

  const aliasNote = /[[(]alias(?:es)?: ([\w, -]+)[\])]/.exec(block.text);
  const [first = "", second = ""] = spellings;
  const name = first.length <= 2 && second.length > first.length ? second : first;
  const aliases = [...spellings, ...`${inBrackets ?? ""},${aliasNote?.[1] ?? ""}`.split(/, ?/)].filter(
    (alias) => NAME.test(alias) && alias !== name,
  );
  const description = block.text.replace(aliasNote?.[0] ?? "", "").trim();
  return [{ name, aliases, label: block.term, description, region, first: block.first, last: block.last }];
}

/** A name alone on its line, or behind a bullet. */
function bareNames({ term, text, first, last, indent }: Block, region: Region): CommandEntry[] {
  const name = term ? undefined : /^(?:[•o*] +)?([a-z][\w-]*)(?: [[<].*)?$/.exec(text)?.[1];
  return name && indent > 0 ? [{ name, aliases: [], label: name, description: "", region, first, last }] : [];
}

/** Names without summaries, in columns or separated by commas. */
function namesInGrid(outline: Outline, region: Region): CommandEntry[] | undefined {
  const entries: CommandEntry[] = [];
  let isGrid = false;
  for (const { text, index } of linesIn(outline, region)) {
    const names = text.replace(/,$/, "").split(/,\s+|\s{2,}/);
    if (!names.every((name) => /^[a-z][\w-]*$/.test(name))) break;
    isGrid ||= names.length > 2;
    entries.push(
      ...names.map((name) => ({ name, aliases: [], label: name, description: "", region, first: index, last: index })),
    );
  }
  return isGrid ? entries : undefined;
}

/** `{a,b}` or a placeholder among the positional arguments, with one row for each name below it. */
function inBraces(outline: Outline, region: Region): CommandEntry[] {
  const head = linesIn(outline, region).find(({ text }) => COMMAND_SLOT.test(text.split(" ", 1)[0] ?? ""));
  if (!head) return [];
  const rows = blocksIn(outline, { ...region, first: head.index + 1 }, new Set());
  return rows.filter(({ indent }) => indent === head.indent + 2).flatMap((block) => entryOf(block, region, [], false));
}

type ManualEvidence = { takesCommand: boolean; hasCommands: boolean; literals: Set<string> };

/** A manual defines many things as terms, so a subcommand needs the synopsis or its own syntax to vouch for it. */
function inManual(
  entries: CommandEntry[],
  region: Region,
  { takesCommand, hasCommands, literals }: ManualEvidence,
): CommandEntry[] {
  const inSynopsis = literals.size > 1 ? entries.filter(({ name }) => literals.has(name)) : [];
  if (region.kind === "commands" || region.kind === "topics")
    return takesCommand || inSynopsis.length > 0 ? entries : [];
  if (inSynopsis.length > 1 && region.kind !== "options")
    return inSynopsis.length * 2 > entries.length ? entries : inSynopsis;
  if (!takesCommand || !hasCommands) return [];
  const withFlags = entries.filter(({ label }) => / \[-/.test(label));
  return withFlags.length * 2 > entries.length ? entries : withFlags;
}

function matchPatterns(outline: Outline, { patterns = [] }: ParseOptions): CommandEntry[] {
  const entries: CommandEntry[] = [];
  for (const { section, entry } of patterns) {
    let region: Region | undefined;
    for (const { text, indent, index } of outline.lines) {
      const raw = " ".repeat(indent) + text;
      const [, name, description = ""] = (region && entry.exec(raw)) || [];
      if (section.test(raw))
        region = { title: text.replace(/:$/, ""), level: 1, kind: "commands", first: index, last: index };
      else if (region && name && NAME.test(name))
        entries.push({ name, aliases: [], label: name, description, region, first: index, last: index });
      else if (text && indent === 0) region = undefined;
    }
  }
  return entries;
}
