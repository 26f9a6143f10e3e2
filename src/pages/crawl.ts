import { availableParallelism } from "node:os";
import pLimit from "p-limit";
import type { Spec } from "../parse/spec.ts";
import type { Page } from "./page.ts";
import type { OpenOptions, Pages } from "./pages.ts";

/** How much of a long piece of work is done. `total` grows as more is found. */
export type Progress = { label: string; done: number; total: number };

export type CrawlOptions = OpenOptions & {
  /** Levels of subcommands below the start. By default all, or one for a tool with a `large` pack. */
  depth?: number;
  onProgress?: (progress: Progress) => void;
};

// These stop a tool that invents subcommands without end.
const MAX_DEPTH = 8;
const MAX_PAGES = 5000;

/** One more than the cores, so that parsing one page overlaps with waiting for the others. */
export const PARALLEL_READS = Math.min(availableParallelism() + 1, 8);

/** Visits a page and those below it, in no fixed order. Each is cached as it is read, so a second crawl resumes. */
export async function crawl(
  pages: Pages,
  root: Page,
  options: CrawlOptions,
  visit: (page: Page) => void | Promise<void>,
): Promise<void> {
  const limit = pLimit(PARALLEL_READS);
  const depth = Math.min(options.depth ?? (pages.tool(root.path[0] ?? "").pack?.large ? 1 : MAX_DEPTH), MAX_DEPTH);
  // A crawl never passes on a destructive verb, whatever the user confirmed for its start.
  const open: OpenOptions = { ...options, access: options.access === "confirmed" ? "named" : options.access };
  const progress = { label: `Reading ${root.command}`, done: 0, total: 1 };

  const step = async (page: Page | undefined, level: number): Promise<string[][]> => {
    if (page) await visit(page);
    // What `help` lists as its subcommands are the names that it can explain.
    const children = page && level < depth && page.path.at(-1) !== "help" ? page.spec.subcommands : [];
    const paths = children.slice(0, MAX_PAGES - progress.total).map(({ name }) => [...(page?.path ?? []), name]);
    progress.total += paths.length;
    progress.done++;
    options.onProgress?.({ ...progress });
    return paths;
  };
  const descend = async (paths: string[][], level: number): Promise<void> => {
    const outcomes = await Promise.allSettled(
      paths.map(async (path) => descend(await limit(async () => step(await pages.find(path, open), level)), level + 1)),
    );
    // Waiting for all of them first leaves no child process behind after a cancellation.
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  };
  await descend(await step(root, 0), 1);
}

/** A page's spec, with the spec of each subcommand filled in. */
export async function crawlSpec(pages: Pages, root: Page, options: CrawlOptions): Promise<Spec> {
  const specs = new Map<string, Spec>();
  await crawl(pages, root, options, (page) => void specs.set(page.command, page.spec));
  const attach = (spec: Spec): Spec => ({
    ...spec,
    subcommands: spec.subcommands.map((subcommand) => {
      const child = specs.get(`${spec.command} ${subcommand.name}`);
      return child ? { ...subcommand, spec: attach(child) } : subcommand;
    }),
  });
  return attach(root.spec);
}

/** A crawled spec and all those below it, parents first. */
export function flattenSpec(spec: Spec): Spec[] {
  return [spec, ...spec.subcommands.flatMap((subcommand) => (subcommand.spec ? flattenSpec(subcommand.spec) : []))];
}
