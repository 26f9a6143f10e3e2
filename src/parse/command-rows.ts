// The shapes in which a text names a subcommand. Whether such a row really is one is decided in subcommands.ts.
import { type Block, blocksIn } from "./definitions.ts";
import { textOf } from "./lines.ts";
import { linesIn, type Outline, type Region } from "./outline.ts";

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

export const COMMAND_NAME = /^[a-z0-9][\w.:+-]*$/i;

const TERM = /^([^\s,|]+(?:(?:, ?| ?\| ?)[a-z][\w-]*)*)(?: \(([a-z][\w, -]*)\))?(.*)$/;
const SYNTAX = /^$|^ *[[<{(-]|^ [A-Z]|^ [a-z][\w-]*( |\.\.\.|$)/;
const ALIAS_NOTE = /[[(]alias(?:es)?: ([\w, -]+)[\])]|^alias(?:es)?: ([\w, -]+)$(?<=\n[^\n]*)/m;

/** A term such as `rm, remove [NAME]`, with its description. */
export function fromDefinition(block: Block, region: Region, path: string[], isManual: boolean): CommandEntry[] {
  const prefixes = [`${path.join(" ")} `, ...(/\(\d\w*\)$/.test(block.term) ? [`${path.join("-")}-`] : [])];
  const prefix = prefixes.find((start) => block.term.startsWith(start)) ?? "";
  const term = block.term
    .slice(prefix.length)
    .replace(/\(\d\w*\)$|\*$|:$/, "")
    .replace(/^'(\S+)'/, "$1");
  const [, names = "", inBrackets = "", rest = ""] = TERM.exec(term) ?? [];
  const spellings = names.split(/, ?| ?\| ?/);
  const areNames = /^[^A-Z]/.test(names) && spellings.every((word) => COMMAND_NAME.test(word) && /[a-z]/.test(word));
  const isProse = isManual ? block.isBeside && / [a-z]/.test(rest) : block.indent === 0;
  if (!areNames || isProse || !SYNTAX.test(rest)) return [];

  const note = ALIAS_NOTE.exec(block.text) ?? shortcutNote(block.text, path);
  const [first = "", second = ""] = spellings;
  const name = first.length <= 2 && second.length > first.length ? second : first;
  const aliases = [...spellings, ...`${inBrackets},${note?.[1] ?? note?.[2] ?? ""}`.split(/, ?/)].filter(
    (alias) => COMMAND_NAME.test(alias) && alias !== name,
  );
  const description = block.text.replace(note?.[0] ?? "", "").replace(/^\s*(?:\[\w+\] )?[:-] |^\s+|\s+$/g, "");
  return [{ name, aliases, label: block.term, description, region, first: block.first, last: block.last }];
}

/** A description that ends with a shorter way to type the command: `(tool i)`. */
function shortcutNote(text: string, path: string[]): string[] | undefined {
  const [whole, tool, alias = ""] = /\((\S+) ([a-z]+)\)$/.exec(text.slice(-40)) ?? [];
  return whole && tool === path.join(" ") ? [whole, alias] : undefined;
}

/** Names that stand alone on their lines, or behind a bullet with at most a `: summary`. */
export function fromBareNames(outline: Outline, block: Block, region: Region): CommandEntry[] {
  // A manual's lone word is more often an "and" between two examples.
  if (block.term || (outline.isManual && !/^[•o] /.test(block.text))) return [];
  const rows = linesIn(outline, { ...region, first: block.first, last: block.last }).map(({ text, index }) => {
    const [, name = "", alias, description = ""] =
      /^([a-z][\w-]*)(?: [[<].*)?$/.exec(text) ??
      /^[•o*-] +([a-z][\w-]*)(?: \/ (\w+))?(?:: (.*)| [[<].*)?$/.exec(text) ??
      [];
    return { name, aliases: alias ? [alias] : [], label: name, description, region, first: index, last: index };
  });
  const named = rows.filter(({ name }) => name);
  return rows[0]?.name && named.length * 2 > rows.length ? named : [];
}

/** Names without summaries, in columns or separated by commas. */
export function fromGrid(outline: Outline, region: Region): CommandEntry[] | undefined {
  const entries: CommandEntry[] = [];
  let isGrid = false;
  for (const { text, index } of linesIn(outline, region)) {
    const names = text.replace(/,$/, "").split(/,\s+|\s{2,}/);
    if (!names.every((name) => /^[a-z][\w-]*$/.test(name))) break;
    isGrid ||= names.length > 2;
    entries.push(...names.map((name) => bareEntry(name, region, index)));
  }
  return isGrid ? entries : undefined;
}

export function bareEntry(name: string, region: Region, index: number): CommandEntry {
  return { name, aliases: [], label: name, description: "", region, first: index, last: index };
}

/** `{a,b}` or a placeholder among the positional arguments, with one row for each name below it. */
export function fromSubparsers(outline: Outline, region: Region, isSlot: (word: string) => boolean): CommandEntry[] {
  const head = linesIn(outline, region).find(({ text }) => isSlot(text.split(" ", 1)[0] ?? ""));
  if (!head) return [];
  const rows = blocksIn(outline, { ...region, kind: "commands", first: head.index + 1 }, new Set());
  return rows
    .filter(({ indent }) => indent === head.indent + 2)
    .flatMap((block) => [...fromDefinition(block, region, [], false), ...fromBareNames(outline, block, region)]);
}

/** A manual may give each subcommand a subsection, headed by its syntax. */
export function fromHeading(outline: Outline, region: Region, path: string[]): CommandEntry[] {
  if (region.level !== 2 || region.heading === undefined || /commands$/i.test(region.title)) return [];
  const lines = linesIn(outline, region);
  const last = lines.at(-1)?.index ?? region.heading;
  const prose = lines.find(({ text }) => /^[A-Z]/.test(text))?.index ?? region.first;
  const text = textOf(outline.lines, prose, last);
  const block = { term: region.title, text, indent: 3, isBeside: false, first: region.heading, last };
  return fromDefinition(block, { ...region, title: "" }, path, true);
}
