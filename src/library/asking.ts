import type { AskOptions as InternalAskOptions } from "../ask/options.ts";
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
  /** A command is wanted from the model: one that is missing or fails the check gets one corrective request. */
  command?: boolean;
  /** Decides whether to run `--help` of a tool in the question that has neither a pack nor a man page. */
  mayRunHelp?: (tool: string) => Promise<boolean>;
};

export interface Asking {
  /** Answers a question from the installed help. If the model fails, `onNotice` says why and there is no `answer`. */
  ask(question: string, options?: AskOptions): Promise<Reply>;
}

export function asking(workspace: Workspace): Asking {
  return {
    ask: async (question, options = {}) =>
      (await import("../ask/ask.ts")).ask(workspace, question, toAskOptions(options)),
  };
}

export function toAskOptions(options: AskOptions): InternalAskOptions {
  const { llm, refresh, turns, onText, command, mayRunHelp } = options;
  return { ...toSearchOptions(options), llm, refresh, turns, onText, command, mayRunHelp };
}
