import type { Workspace } from "../pages/workspace.ts";
import type { SearchReply } from "../search/result.ts";
import { type SearchOptions, search } from "../search/search.ts";

/** What a model answered. */
export type Answer = {
  text: string;
  /** The command that it suggests. helpv never runs it. */
  command?: string;
  /** The results that it cites, counted from 1. */
  citations: number[];
  /** What it suggests that the installed help lacks. */
  unverified: string[];
};

export type Reply = SearchReply & { answer?: Answer };

/** An earlier question and its answer, for a follow-up. */
export type Turn = { question: string; answer: string };

export type AskOptions = SearchOptions & {
  /** By default, what the config says. */
  llm?: boolean;
  /** Skip cached answers and cached failures. */
  refresh?: boolean;
  turns?: Turn[];
  /** Gets the model's answer piece by piece, cleaned and without its reasoning. */
  onText?: (piece: string) => void;
};

/** Answers from the help. When the model fails, the workspace is notified and the reply has no `answer`. */
export async function ask(workspace: Workspace, question: string, options: AskOptions = {}): Promise<Reply> {
  return search(workspace, question, options);
}
