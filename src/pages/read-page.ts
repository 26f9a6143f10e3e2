import { basename } from "node:path";
import { compilePattern } from "../config/regex.ts";
import { HelpvError, hasCode } from "../errors.ts";
import { parseDocument } from "../parse/parse.ts";
import { fileStamp } from "../sources/locate.ts";
import { askManForFile } from "../sources/man-database.ts";
import { renderManFile } from "../sources/man-render.ts";
import { type Access, allows, haltsMachine, isDestructiveVerb, isHaltingVerb } from "../sources/policy.ts";
import { inlinePage } from "./inline.ts";
import { assemble, type PageContent, type ParsedSource } from "./page.ts";
import { parseOptions, readHelp } from "./read-help.ts";
import type { StoredPage } from "./stored-page.ts";
import type { Tool } from "./tool.ts";

export type PageRequest = { tool: Tool; path: string[]; parent?: StoredPage; access: Access; signal?: AbortSignal };

/** Reads a page from the program and its manual, under the rules for running programs. */
export async function readPage(request: PageRequest): Promise<StoredPage> {
  const { tool, path, parent, access, signal } = request;
  const manFile = await findManual(request);
  const needed = manFile && tool.pack?.preferManual ? undefined : accessToRun(request);
  const runs = needed !== undefined && allows(access, needed);

  const [help, manual] = await Promise.allSettled([
    runs ? readHelp({ tool, path, parent: parent?.content, hasManual: Boolean(manFile), signal }) : [],
    manFile ? readManual(manFile, request) : [],
  ]);
  if (manual.status === "rejected") throw manual.reason;
  if (help.status === "rejected" && (manual.value.length === 0 || !hasCode(help.reason, "no_help"))) throw help.reason;
  const parsed = [...(help.status === "fulfilled" ? help.value : []), ...manual.value];
  const withheld = runs ? undefined : (needed ?? parent?.withheld);
  if (parsed.length === 0 && !(parent && isDocumentedInline(parent.content, path, needed === undefined && !withheld))) {
    throw whyNot(request, withheld);
  }

  const isInline = parsed.length === 0;
  const parts =
    isInline && parent ? inlinePage(parent.content, path.at(-1) ?? "") : sortSubcommands(assemble(path, parsed), tool);
  parts.spec.summary ||=
    parent?.content.spec.subcommands.find(({ name }) => name === path.at(-1))?.summary ?? tool.pack?.about ?? "";
  const passable = passableNames(parsed, parts.spec, tool);
  const builtAt = Date.now();
  return {
    content: {
      command: path.join(" "),
      path,
      ...parts,
      passable,
      isInline,
      revision: `${builtAt.toString(36)}${parts.passages.length}`,
    },
    toolStamp: tool.stamp,
    manFiles: isInline ? (parent?.manFiles ?? []) : manFile ? [[manFile, fileStamp(manFile)]] : [],
    builtAt,
    withheld,
  };
}

async function findManual({ tool, path, parent, signal }: PageRequest): Promise<string | undefined> {
  const name = path.at(-1) ?? "";
  if (tool.name.includes("/")) return undefined;
  if (parent?.content.spec.topics.some((topic) => topic.name === name))
    return tool.findGuide(name) ?? tool.findManual(path);
  const found = tool.findManual(path);
  return found || parent || !tool.program ? found : askManForFile(name, tool.surroundings.env, signal);
}

async function readManual(file: string, { tool, path, signal }: PageRequest): Promise<ParsedSource[]> {
  const text = await renderManFile(file, tool.surroundings.env, signal);
  if (!text) return [];
  const name = `man ${basename(file).replace(/\.\d\w*(\.\w+)?$/, "")}`;
  return [{ source: { name, kind: "manual", text }, document: parseDocument(text, parseOptions(tool, path)) }];
}

/** The access that running this command's help takes, or undefined if it is never run. */
function accessToRun({ tool, path, parent }: PageRequest): Access | undefined {
  const name = path.at(-1) ?? "";
  if (!tool.program || haltsMachine(tool.name)) return undefined;
  if (parent && (!parent.content.passable.includes(name) || path.length - 1 > (tool.pack?.runDepth ?? path.length)))
    return undefined;
  if (parent && !tool.pack && isHaltingVerb(name)) return undefined;
  if (!tool.pack && path.slice(1).some(isDestructiveVerb)) return "confirmed";
  return tool.isKnown ? "packs" : "named";
}

/** A row in the parent's help makes a page only where nothing more could ever be had. */
function isDocumentedInline(parent: PageContent, path: string[], isNeverRun: boolean): boolean {
  const name = path.at(-1);
  const inManual = parent.passages.some(
    (one) => one.subcommand === name && one.text && parent.sources[one.source]?.kind === "manual",
  );
  return inManual || (isNeverRun && parent.spec.subcommands.some((subcommand) => subcommand.name === name));
}

function whyNot({ tool, path, parent }: PageRequest, withheld: Access | undefined): HelpvError {
  const command = path.join(" ");
  if (!tool.program && !parent)
    return new HelpvError(
      "not_installed",
      `${command} is not installed, and has no man page.`,
      "Check the name and your PATH.",
    );
  if (withheld === "confirmed") {
    const message = `\`${command}\` sounds destructive, and helpv cannot tell whether it honours --help.`;
    return new HelpvError("needs_confirmation", message, "Pass --run-help to ask it for its help anyway.");
  }
  if (withheld) {
    const message = `${command} has no man page, and helpv runs only the tools that it knows or you name.`;
    return new HelpvError("undocumented", message, `Run \`helpv index ${tool.name}\` once, or pass --run-help.`);
  }
  if (haltsMachine(tool.name))
    return new HelpvError(
      "no_help",
      `${command} has no man page, and is never run: it could stop the machine.`,
      "Install its man page.",
    );
  const hint = parent
    ? `See \`helpv ${parent.content.command}\`.`
    : `If another flag prints it, set help_flags under [tools.${basename(tool.name)}] with \`helpv config edit\`.`;
  return new HelpvError("no_help", `${command} has no help of its own, and no man page.`, hint);
}

const inGroup = (pattern: string | undefined, group: string | undefined): boolean =>
  Boolean(pattern && group && compilePattern(pattern).test(group));

/** Applies what the pack says about the headings that subcommands are listed under. */
function sortSubcommands<Parts extends Pick<PageContent, "spec" | "passages">>(parts: Parts, { pack }: Tool): Parts {
  const { spec } = parts;
  const guides = spec.subcommands.filter(({ group }) => inGroup(pack?.topicGroups, group));
  const known = new Set(spec.topics.map(({ name }) => name));
  spec.topics.push(...guides.filter(({ name }) => !known.has(name)).map(({ name, summary }) => ({ name, summary })));
  spec.subcommands = spec.subcommands.filter((one) => !guides.includes(one) && !inGroup(pack?.hiddenGroups, one.group));
  parts.passages = parts.passages.filter(
    ({ subcommand, section }) => !subcommand || !inGroup(pack?.hiddenGroups, section),
  );
  return parts;
}

function passableNames(parsed: ParsedSource[], { subcommands }: PageContent["spec"], { pack }: Tool): string[] {
  const listed = new Set(
    parsed.flatMap(({ source, document }) => (source.kind === "help" || pack?.preferManual ? document.listed : [])),
  );
  return subcommands
    .filter(
      ({ name, group }) => listed.has(name) && !pack?.neverRun.includes(name) && !inGroup(pack?.neverRunGroups, group),
    )
    .map(({ name }) => name);
}
