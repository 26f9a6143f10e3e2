import type { SearchReply } from "../search/result.ts";

/** What a model answered. */
export type Answer = {
  /** Markdown, without the model's reasoning. */
  text: string;
  /** The command that it suggests. helpv never runs it. */
  command?: string;
  /** The results that it cites, counted from 1. */
  citations: number[];
  /** What it suggests that the installed help lacks: `["--only-branch"]`. */
  unverified: string[];
  /** Why each of `unverified` is so, as a sentence. */
  reasons: string[];
  /** What could not be checked, because the help is absent or unclear. */
  notices: string[];
  /** What its commands would destroy. */
  warnings: string[];
};

export type Reply = SearchReply & {
  /** Only from a model. */
  answer?: Answer;
  /** The user's own aliases for the command that the reply names. Absent when there are none. */
  aliases?: { name: string; definition: string }[];
};

/** An earlier question and its answer, for a follow-up. */
export type Turn = { question: string; answer: string };
