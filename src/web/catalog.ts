import { pathToFileURL } from "node:url";
import { openAliases } from "../catalog/alias.ts";
import { type Catalog, type Filter, openCatalog } from "../catalog/catalog.ts";
import { type Entry, KINDS } from "../catalog/entry.ts";
import { HelpvError } from "../errors.ts";
import type { Workspace } from "../pages/workspace.ts";
import type { Calls, EntryDetail, Overview } from "./protocol.ts";
import { tokensOf } from "./tokens.ts";

const MAX_ROWS = 200;
const MAX_ROW_CHARACTERS = 200;
// Long enough to serve a burst of keys, short enough that an edited rc file shows at once.
const MEMORY_MS = 3000;

const opened = new WeakMap<Workspace, { catalog: Promise<Catalog | undefined>; at: number }>();

function catalogOf(workspace: Workspace): Promise<Catalog | undefined> {
  const known = opened.get(workspace);
  if (known && Date.now() - known.at < MEMORY_MS) return known.catalog;
  const catalog = openCatalog(workspace);
  opened.set(workspace, { catalog, at: Date.now() });
  return catalog;
}

/** A damaged catalog leaves the rest of the page working. */
async function catalogIfSound(workspace: Workspace): Promise<Catalog | undefined> {
  try {
    return await catalogOf(workspace);
  } catch (error) {
    if (!(error instanceof HelpvError)) throw error;
    workspace.notify(`${error.message} ${error.hint ?? ""}`);
    return undefined;
  }
}

export async function catalogOverview(
  workspace: Workspace,
): Promise<Pick<Overview, "hasCatalog" | "kinds" | "categories">> {
  const catalog = await catalogIfSound(workspace);
  const counts = catalog?.counts();
  return {
    hasCatalog: catalog !== undefined,
    kinds: KINDS.flatMap((name) => (counts?.[name] ? [{ name, count: counts[name] }] : [])),
    categories: catalog?.categories() ?? [],
  };
}

export async function findEntries(
  workspace: Workspace,
  query: string,
  filter: Filter,
): Promise<Calls["entries"]["output"]> {
  const catalog = await catalogIfSound(workspace);
  const found = (query.trim() ? catalog?.search(query, filter) : catalog?.list(filter)) ?? [];
  const brief = (entry: Entry): Entry => ({
    ...entry,
    definition: entry.definition.slice(0, MAX_ROW_CHARACTERS),
    shadows: [],
  });
  return { entries: found.slice(0, MAX_ROWS).map(brief), total: found.length };
}

export async function describeEntries(workspace: Workspace, name: string, filter: Filter): Promise<EntryDetail[]> {
  const catalog = await catalogOf(workspace);
  if (!catalog) throw new HelpvError("not_found", "There is no catalog yet.", "Run `helpv catalog rebuild`.");
  const aliases = await openAliases(workspace);
  const targets: Partial<Record<Entry["kind"], string>> = {
    alias: aliases.expand(name)?.words.join(" "),
    binary: name,
  };
  return Promise.all(
    catalog.show(name, filter).map(async (entry) => ({
      ...entry,
      tokens: await tokensOf(entry.definition),
      editorLink: editorLink(workspace.settings.ui.editor_link_template, entry),
      target: targets[entry.kind],
    })),
  );
}

function editorLink(template: string, { kind, file, line = 1 }: Entry): string | undefined {
  if (!file || kind === "binary") return undefined;
  const path = pathToFileURL(file).pathname.replace(/[&+]/g, encodeURIComponent);
  // The path brings its own slash, which `file/{path}` would double. `file://{path}` needs it.
  return template
    .replace(/(?<!\/)\/\{path\}/g, "{path}")
    .replaceAll("{path}", () => path)
    .replaceAll("{line}", String(line));
}
