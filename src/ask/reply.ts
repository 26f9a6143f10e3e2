import type { SearchReply } from "../search/result.ts";
import type { SearchOptions } from "../search/search.ts";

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
  /** What its commands would destroy. */
  warnings: string[];
};

export type Reply = SearchReply & {
  /** Only from a model. */
  answer?: Answer;
};

/** An earlier question and its answer, for a follow-up. */
export type Turn = { question: string; answer: string };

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
  };
