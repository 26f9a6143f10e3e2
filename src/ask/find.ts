import type { Workspace } from "../pages/workspace.ts";
import type { SearchReply } from "../search/result.ts";
import { search } from "../search/search.ts";
import type { AskOptions } from "./options.ts";

/** Searches and, if the question names a tool whose help must be run and the user allows that, searches again. */
export async function findHelp(workspace: Workspace, question: string, options: AskOptions): Promise<SearchReply> {
  const found = await search(workspace, question, options);
  const [tool] = found.undocumented;
  if (!tool || !(options.access === "confirmed" || (await options.mayRunHelp?.(tool)))) return found;
  const page = await workspace.pages.find([tool], { access: "named", signal: options.signal });
  return page ? search(workspace, question, options) : found;
}
