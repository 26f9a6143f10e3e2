import { HelpvError, hasCode } from "../errors.ts";
import { type Destination, openableCommands, visitedCommands } from "../navigation/destinations.ts";
import { placeNamed } from "../navigation/named-page.ts";
import { type Place, topOf } from "../navigation/place.ts";
import { childNamed } from "../pages/page.ts";
import type { OpenOptions } from "../pages/pages.ts";
import { plural } from "../render/layout.ts";
import { renderOverview, renderPassage } from "../render/overview.ts";
import { renderPageText } from "../render/page-text.ts";
import type { Result } from "../search/result.ts";
import type { Access } from "../sources/policy.ts";
import { currentPage, type Repl, type Request } from "./repl-state.ts";

/** Reads a page that the user named, with progress, and with a confirmation where that takes one. */
export async function reading<Read>(
  { repl, signal }: Request,
  command: string,
  read: (options: OpenOptions) => Promise<Read>,
): Promise<Read> {
  const { printer, terminal, flags } = repl;
  const attempt = (access: Access): Promise<Read> =>
    printer.withProgress(`Reading ${command}`, () => read({ access, signal }));
  try {
    return await attempt(flags.runHelp ? "confirmed" : "named");
  } catch (error) {
    if (!terminal || !hasCode(error, "needs_confirmation")) throw error;
    if (await userAgrees(repl, `${error.message} Ask it anyway?`)) return attempt("confirmed");
    throw new HelpvError("cancelled", "Cancelled.");
  }
}

/** False in a script, where there is nobody to ask. */
export async function userAgrees({ terminal }: Repl, question: string): Promise<boolean> {
  return terminal ? (await import("./pickers.ts")).agrees(terminal, question) : false;
}

export async function arriveAt(repl: Repl, place: Place): Promise<void> {
  repl.shown = undefined;
  await repl.navigator.goTo(place);
  await repl.printer.show(place.page.spec, (canvas) => renderOverview(place.page, canvas));
}

export async function open(request: Request, text: string): Promise<void> {
  const { repl } = request;
  const { workspace } = repl.navigator;
  if (text) return arriveAt(repl, await find(request, text));
  if (!repl.terminal) throw new HelpvError("usage", ":open needs a command.", "Name one, as in `:open git push`.");
  return openPicked(request, "Open", openableCommands(workspace));
}

/** `:open push` on git's page means its subcommand, unless a tool has that name. */
function find(request: Request, text: string): Promise<Place> {
  const { workspace, page } = request.repl.navigator;
  const words = text.split(/\s+/);
  const [first = ""] = words;
  const isRelative = page && childNamed(page.spec, first) && !workspace.pages.tool(first).program;
  return reading(request, text, (options) =>
    placeNamed(workspace, isRelative ? [`\\${page.command}`, ...words] : words, options),
  );
}

export async function history(request: Request): Promise<void> {
  const { navigator, printer, terminal } = request.repl;
  const visited = visitedCommands(navigator.workspace);
  if (visited.length === 0) throw new HelpvError("not_found", "No page has been opened yet.", "Try `:open git`.");
  if (terminal) return openPicked(request, "Go back to", visited);
  const commands = visited.map(({ name }) => name);
  await printer.show(commands, () => commands.join("\n"));
}

async function openPicked(request: Request, message: string, all: Destination[]): Promise<void> {
  const { terminal, printer } = request.repl;
  const { pick } = await import("./pickers.ts");
  const name = terminal && (await pick(terminal, { message, all, style: printer.canvasOf().style }));
  if (name) await open(request, name);
}

export async function step({ repl }: Request, direction: -1 | 1): Promise<void> {
  const place = repl.navigator.trail.step(direction);
  if (!place) throw new HelpvError("not_found", `There is no page to go ${direction < 0 ? "back" : "forward"} to.`);
  await arriveAt(repl, place);
}

export async function up(request: Request): Promise<void> {
  const { path, command } = currentPage(request.repl);
  if (path.length === 1) throw new HelpvError("not_found", `${command} has no parent.`, "`:open` takes another tool.");
  await openPath(request, path.slice(0, -1));
}

export async function openPath(request: Request, path: string[], refresh: boolean = false): Promise<void> {
  const { pages } = request.repl.navigator.workspace;
  const page = await reading(request, path.join(" "), (options) => pages.open(path, { ...options, refresh }));
  await arriveAt(request.repl, topOf(page));
}

export async function openResult(request: Request, number: string): Promise<void> {
  const { navigator, printer } = request.repl;
  const result = numbered(request.repl, number);
  const place = await placeOf(request, result);
  if (!place.isTarget) return arriveAt(request.repl, place);
  request.repl.shown = place;
  await navigator.goTo(place);
  await printer.show(result, (canvas) => renderPassage(result, canvas));
}

function numbered({ results }: Repl, number: string): Result {
  const result = results[Number(number) - 1];
  if (result) return result;
  const hint = results.length > 0 ? `The last list has ${plural(results.length, "result")}.` : "Ask or search first.";
  throw new HelpvError("not_found", `There is no result ${number}.`, hint);
}

/** Opens the pager: on a numbered result, a named command, or whatever was shown last. */
export async function view(request: Request, text: string): Promise<void> {
  const { repl } = request;
  const { navigator, printer, terminal } = repl;
  const wanted = /^\d+$/.test(text) ? numbered(repl, text) : text ? await find(request, text) : repl.shown;
  if (wanted) await navigator.goTo(await placeOf(request, wanted));
  repl.shown = undefined;
  const page = currentPage(repl);
  if (!terminal) return printer.show(page.spec, ({ width }) => renderPageText(page, width));
  const { runPager } = await import("../pager/pager.ts");
  const { isColored } = printer.canvasOf().style;
  const start = navigator.trail.here ?? topOf(page);
  // In the pager, Ctrl-C is a key like any other.
  await terminal.cancellable([], () => runPager(start, { navigator, terminal, flags: repl.flags, isColored }));
}

async function placeOf(request: Request, wanted: Result | Place): Promise<Place> {
  if ("page" in wanted) return wanted;
  return reading(request, wanted.command, (options) => request.repl.navigator.placeOfResult(wanted, options));
}
