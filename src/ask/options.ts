import type { SearchOptions } from "../search/search.ts";
import type { Turn } from "./reply.ts";

export type ModelOptions = {
  /** Skip cached answers and cached failures. */
  refresh?: boolean;
  signal?: AbortSignal;
  /** Gets the model's answer piece by piece, cleaned and without its reasoning. */
  onText?: (piece: string) => void;
};

export type AskOptions = SearchOptions &
  ModelOptions & {
    /** By default, what the config says. */
    llm?: boolean;
    /** Oldest first. The last few that fit are sent. */
    turns?: Turn[];
    /** A command is wanted: one that is missing or fails the check gets one corrective request. */
    command?: boolean;
    /** Asks the user about a tool in the question that has neither a pack nor a man page. */
    mayRunHelp?: (tool: string) => Promise<boolean>;
  };

/** What to put to the user for `mayRunHelp`. */
export function runHelpQuestion(tool: string): string {
  return `${tool} has no man page. Run \`${tool} --help\`?`;
}
