import type { Block } from "./definitions.ts";
import type { Outline, Region } from "./outline.ts";
import { firstSentence } from "./sentences.ts";

export type PlacedBlock = Block & { region: Region };

/** The block that says what the command is for, and that statement as one line. */
export function findSummary(
  { isManual }: Outline,
  blocks: PlacedBlock[],
  command: string,
): { summary: string; block?: PlacedBlock } {
  const named = blocks.find(({ region }) => region.kind === "name");
  const whatIs = named && (named.term ? named.text : /^.*? [-–—]+ (.*)/s.exec(named.text)?.[1]);
  if (named && whatIs) return { summary: firstSentence(whatIs), block: named };

  const titled = isManual ? undefined : blocks.slice(0, 2).find(({ term }) => term === command);
  if (titled) return { summary: firstSentence(titled.text).replace(/\.$/, ""), block: titled };

  const opening = blocks.filter(
    ({ region }) => region.kind === "description" || (!isManual && (!region.title || region.kind === "usage")),
  );
  const block = opening.find(({ term, text }) => !term && isStatement(text));
  const summary = block
    ? firstSentence(block.text).replace(/ (Mandatory arguments|Find more information).*|[.:]$/, "")
    : "";
  return { summary: summary.slice(0, 200), block };
}

function isStatement(text: string): boolean {
  const isNoise =
    /^(copyright|warning|error|note|see |run |try |for more|use ["'`]|mandatory (and optional )?arg|if no |default \w+ is |this is not|arguments following|alias(es)?: |these are|the available|the following|where )|^[^\p{L}]|^\S+ v?\d+\.\d/iu;
  return text.includes(" ") && (!isNoise.test(text) || /^run (an?|the|all) /i.test(text));
}

/** Other names for the command: the lines of an Aliases section, or an `aliases:` line. */
export function findAliases(blocks: PlacedBlock[], path: string[]): string[] {
  const parent = path.slice(0, -1);
  const lists = blocks.flatMap(({ region, term, text }) => {
    if (region.kind === "aliases") return [text];
    return /^alias(?:es)?: (.*)/i.exec(term ? `${term}: ${text}` : text)?.slice(1) ?? [];
  });
  const names = lists.flatMap((list) => list.split(/, */)).filter((name) => /^[\w][\w -]*$/.test(name));
  const commands = names.map((name) => (name.startsWith(`${path[0]} `) ? name : [...parent, name].join(" ")));
  return parent.length === 0 ? [] : [...new Set(commands)].filter((command) => command !== path.join(" "));
}
