import type { Workspace } from "../pages/workspace.ts";
import type { Result } from "../search/result.ts";
import type { Answer } from "./reply.ts";

type Suggested = { commands: string[]; mentioned: string[]; flags: string[] };

export async function verify(
  _workspace: Workspace,
  _suggested: Suggested,
  _shown: Result[],
  _signal: AbortSignal | undefined,
): Promise<Pick<Answer, "unverified" | "reasons" | "warnings">> {
  return { unverified: [], reasons: [], warnings: [] };
}
