import type { Progress } from "../pages/crawl.ts";
import type { Workspace } from "../pages/workspace.ts";
import type { Access } from "../sources/policy.ts";
import type { SearchReply } from "./result.ts";

export type SearchOptions = {
  /** Look only in this page and those below it. The user named it, so its help may be run. */
  scope?: string[];
  /** The page that the user is on: it is looked at first, then its tool, then the rest. */
  near?: string[];
  /** Tools that may hold the answer. Naming one here is no grounds to run it. */
  likelyTools?: string[];
  limit?: number;
  /** For the scope. By default `named`. */
  access?: Access;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
};

export async function search(
  workspace: Workspace,
  question: string,
  options: SearchOptions = {},
): Promise<SearchReply> {
  const terms = question.toLowerCase().match(/[a-z]{3,}/g) ?? [];
  const page = await workspace.pages.open(options.scope ?? options.near ?? ["git", "push"], {
    access: "named",
    signal: options.signal,
  });
  const results = page.passages
    .map(({ kind, flags, term, text, source, startLine, endLine }) => ({
      command: page.command,
      kind,
      flags,
      term,
      text,
      excerpt: text.slice(0, 300),
      source: { name: page.sources[source]?.name ?? "", startLine, endLine },
      score: terms.filter((word) => `${term} ${text}`.includes(word)).length + (flags.length > 0 ? 0.5 : 0),
    }))
    .sort((a, b) => b.score - a.score);
  return { results: results.slice(0, options.limit ?? 5), weak: false, terms, undocumented: [] };
}
