import type { Reply } from "../ask/ask.ts";
import type { Workspace } from "../pages/workspace.ts";
import type { SearchOptions } from "./options.ts";
import { toSearchOptions } from "./reading.ts";

export type AskOptions = SearchOptions;

export interface Asking {
  /** Answers a question from the installed help. */
  ask(question: string, options?: AskOptions): Promise<Reply>;
}

export function asking(workspace: Workspace): Asking {
  return {
    ask: async (question, options = {}) =>
      (await import("../ask/ask.ts")).ask(workspace, question, toSearchOptions(options)),
  };
}
