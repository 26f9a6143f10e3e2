import type { Reply, Turn } from "../ask/reply.ts";
import type { Workspace } from "../pages/workspace.ts";
import type { SearchOptions } from "./options.ts";
import { toSearchOptions } from "./reading.ts";

export type AskOptions = SearchOptions & {
  /** Send the question and the best passages to the model. By default, what `[llm] enabled` says. */
  llm?: boolean;
  /** Skip cached answers and cached failures. */
  refresh?: boolean;
  /** Earlier questions and answers, oldest first, for a follow-up. */
  turns?: Turn[];
  /** Gets the model's answer piece by piece, as it arrives. */
  onText?: (piece: string) => void;
};

export interface Asking {
  /** Answers a question from the installed help. If the model fails, `onNotice` says why and there is no `answer`. */
  ask(question: string, options?: AskOptions): Promise<Reply>;
}

export function asking(workspace: Workspace): Asking {
  return {
    ask: async (question, options = {}) => {
      const { llm, refresh, turns, onText } = options;
      const { ask } = await import("../ask/ask.ts");
      return ask(workspace, question, { ...toSearchOptions(options), llm, refresh, turns, onText });
    },
  };
}
