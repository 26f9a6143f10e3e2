import { blockEnd, type Line, textOf } from "./lines.ts";
import { linesIn, type Outline, type Region } from "./outline.ts";
import type { Example } from "./spec.ts";

/** `first` and `last` are line indexes. */
export type ExampleEntry = Example & { region: Region; first: number; last: number };

export function findExamples(outline: Outline, tool: string, taken: Set<number>): ExampleEntry[] {
  return outline.regions
    .filter(({ kind }) => kind === "examples")
    .flatMap((region) => examplesIn(outline, region, tool, taken));
}

function examplesIn(outline: Outline, region: Region, tool: string, taken: Set<number>): ExampleEntry[] {
  const { lines } = outline;
  const examples: ExampleEntry[] = [];
  let lead: { first: number; last: number } | undefined;
  let done = -1;
  for (const line of linesIn(outline, region)) {
    if (line.index <= done || taken.has(line.index)) continue;
    if (!isCommand(line, tool)) {
      const continues = lead?.last === line.index - 1;
      lead = { first: continues && lead ? lead.first : line.index, last: line.index };
      continue;
    }
    done = line.index;
    while (done < region.last && /[\\|]$/.test(lines[done]?.text ?? "") && lines[done + 1]?.text) done++;
    const written = lines
      .slice(line.index, done + 1)
      .map(({ text }) => text.replace(/ ?\\$/, ""))
      .join(" ");
    const [, command = "", beside] =
      /^(?:[$%] +)?(.*?)(?:(?: +# +| +=> +| {3,}(?=[A-Za-z]+ ))(.*))?$/.exec(written) ?? [];
    // A command that is not indented below its lead is a term, and what hangs below it describes it.
    const isTerm =
      !beside &&
      !(lead && (lines[lead.last]?.indent ?? 0) < line.indent) &&
      !lines[lead?.last ?? -1]?.text.startsWith("#");
    const end = isTerm ? blockEnd(lines, { ...line, index: done }, region.last + 1) : done;
    const below = textOf(lines, done + 1, end);
    const above = lead && !beside && !below ? lead : undefined;
    const description =
      beside ?? (above ? textOf(lines, above.first, above.last).replace(/(^| )(?:#+|•) +/g, "$1") : below);
    examples.push({
      command: command.replace(/ {2,}/g, " "),
      description,
      region,
      first: above?.first ?? line.index,
      last: end,
    });
    [done, lead] = [end, undefined];
  }
  return examples;
}

function isCommand({ text }: Line, tool: string): boolean {
  if (/^[$%] +\S/.test(text)) return true;
  const startsWithTool = text.split(/\| |^sudo /).some((stage) => stage === tool || stage.startsWith(`${tool} `));
  const isSentence = /[a-z]{2}[.:]$/.test(text) && !/ {2}|#/.test(text) && text.split(" ").length > 6;
  return startsWithTool && !text.startsWith("#") && !isSentence;
}
