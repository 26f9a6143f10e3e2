import type { Progress } from "../pages/crawl.ts";
import type { Access } from "../sources/policy.ts";

/** A command path, as one string or as its words: `"git push"` or `["git", "push"]`. */
export type CommandPath = string | readonly string[];

export type CallOptions = {
  /** Aborting stops the programs that the call started, and rejects it with the code `cancelled`. */
  signal?: AbortSignal;
  /** Allows running `--help` where helpv would otherwise ask: a destructive verb, or an unknown tool in a line. */
  runHelp?: boolean;
  /** Called as slow work, such as reading a tool for the first time, goes on. */
  onProgress?: (progress: Progress) => void;
};

export type DiscoverOptions = CallOptions & {
  /** Levels of subcommands to read. By default all, or one for a very large tool. */
  depth?: number;
};

export type SearchOptions = CallOptions & {
  /** Look only in this page, or in this tool with all its subcommands. */
  in?: CommandPath;
  /** The number of results. By default 5. */
  limit?: number;
};

/** For a tool that the caller named. */
export function accessOf({ runHelp }: CallOptions): Access {
  return runHelp ? "confirmed" : "named";
}
