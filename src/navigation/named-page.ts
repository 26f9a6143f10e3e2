import { optionFor, type Page, toPath } from "../pages/page.ts";
import type { OpenOptions } from "../pages/pages.ts";
import type { Workspace } from "../pages/workspace.ts";
import { type Place, placeOfOption, topOf } from "./place.ts";

/** The place that the user's words name: `git push` is the top of a page, and `git push --force` a line on it. */
export async function placeNamed(workspace: Workspace, words: string[], options: OpenOptions): Promise<Place> {
  const { page, rest } = await workspace.pages.openDeepest(toPath(words), options);
  return placeOfFirstFlag(page, rest) ?? topOf(page);
}

function placeOfFirstFlag(page: Page, words: string[]): Place | undefined {
  const option = words.map((word) => optionFor(page.spec, word.replace(/=.*/s, ""))).find(Boolean);
  const place = option && placeOfOption(page, option);
  return place?.page === page ? place : undefined;
}
