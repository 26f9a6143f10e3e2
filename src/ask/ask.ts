import type { Workspace } from "../pages/workspace.ts";
import { search } from "../search/search.ts";
import type { AskOptions, Reply } from "./reply.ts";

export type { Answer, AskOptions, Reply, Turn } from "./reply.ts";

/** Answers from the help. When the model fails, the workspace is notified and the reply has no `answer`. */
export async function ask(workspace: Workspace, question: string, options: AskOptions = {}): Promise<Reply> {
  if (!(options.llm ?? workspace.settings.llm.enabled)) return search(workspace, question, options);
  return (await import("./ask-model.ts")).askModel(workspace, question, options);
}
