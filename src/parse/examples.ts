import { blockEnd, type Line, textOf } from "./lines.ts";
import { linesIn, type Outline, type Region } from "./outline.ts";
import type { Example } from "./spec.ts";

/** `first` and `last` are line indexes. */
type ExampleEntry = Example & { region: Region; first: number; last: number };

export function findExamples(outline: Outline, tool: string, taken: Set<number>): ExampleEntry[] {
  return outline.regions
    .filter(({ kind }) => kind === "examples")
    .flatMap((region) => examplesIn(outline, region, tool, taken));
}

type Span = { first: number; last: number };
/** `description` stands beside the command or hangs below it. `before` and `after` are the paragraphs around it. */
type Call = Span & Example & { before?: Span; after?: Span };

const MAX_SHARED_LINES = 12;

function examplesIn(outline: Outline, region: Region, tool: string, taken: Set<number>): ExampleEntry[] {
  const { lines } = outline;
  const calls = callsIn(outline, region, tool, taken);
  // A section that opens with a command and closes with prose describes each command after showing it.
  const describesAfter = !calls[0]?.before && Boolean(calls.at(-1)?.after);
  let shared: { lead: Span | undefined; last: number } | undefined;
  return calls.map(({ before, after, ...call }) => {
    // Commands on neighbouring lines share what is said above the first.
    const isNeighbour = shared?.last === call.first - 1 && call.first - (shared.lead?.first ?? 0) < MAX_SHARED_LINES;
    const lead = before ?? (isNeighbour ? shared?.lead : undefined);
    shared = { lead, last: call.last };
    const prose = call.description ? undefined : describesAfter ? after : lead;
    if (!prose) return { ...call, region };
    const description = textOf(lines, prose.first, prose.last).replace(/(^| )(?:#+|•) +/g, "$1");
    const [first, last] = [Math.min(call.first, prose.first), Math.max(call.last, prose.last)];
    return { command: call.command, description, region, first, last };
  });
}

function callsIn(outline: Outline, region: Region, tool: string, taken: Set<number>): Call[] {
  const calls: Call[] = [];
  let paragraph: Span | undefined;
  for (const line of linesIn(outline, region)) {
    const latest = calls.at(-1);
    if (line.index <= (latest?.last ?? -1) || taken.has(line.index)) continue;
    if (isCommand(line, tool)) {
      calls.push({ ...readCall(outline.lines, line, region, paragraph), before: paragraph });
      paragraph = undefined;
    } else if (paragraph?.last === line.index - 1) paragraph.last = line.index;
    else {
      paragraph = { first: line.index, last: line.index };
      if (latest) latest.after ??= paragraph;
    }
  }
  return calls;
}

const COMMAND_AND_REMARK =
  /^(?:[$%] +)?(.*?)(?:(?<=\S)(?: +# +| +=> +| {3,}(?=[A-Za-z]+ )| {2}(?=[A-Z][a-z]+ [a-z]))(.*))?$/;

function readCall(lines: Line[], line: Line, region: Region, lead: Span | undefined): Span & Example {
  let end = line.index;
  while (end < region.last && /[\\|]$/.test(lines[end]?.text ?? "") && lines[end + 1]?.text) end++;
  const written = lines.slice(line.index, end + 1).map(({ text }) => text.replace(/ ?\\$/, ""));
  const [, command = "", beside] = COMMAND_AND_REMARK.exec(written.join(" ")) ?? [];
  const above = lead && lines[lead.last];
  // A command that is not indented below its lead is a term, and what hangs below it describes it.
  const isTerm = !beside && !(above && (above.indent < line.indent || above.text.startsWith("#")));
  const last = isTerm ? blockEnd(lines, { ...line, index: end }, region.last + 1) : end;
  return {
    command: command.replace(/ {2,}/g, " "),
    description: beside ?? textOf(lines, end + 1, last),
    first: line.index,
    last,
  };
}

function isCommand({ text }: Line, tool: string): boolean {
  if (/^[$%] +\S/.test(text)) return true;
  const startsWithTool = text.split(/\| |^sudo /).some((stage) => stage === tool || stage.startsWith(`${tool} `));
  const isSentence = /[a-z]{2}[.:]$/.test(text) && !/ {2}|#/.test(text) && text.split(" ").length > 6;
  return startsWithTool && !text.startsWith("#") && !isSentence;
}
