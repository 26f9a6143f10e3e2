import type { Check, Explanation } from "../explain/explanation.ts";
import type { Workspace } from "../pages/workspace.ts";
import type { CallOptions } from "./options.ts";

export type ExplainOptions = Pick<CallOptions, "signal" | "runHelp">;

export type CheckOptions = ExplainOptions & {
  /** Also report an input path that doesn't exist, or is of the wrong kind. */
  paths?: boolean;
};

export interface Explaining {
  /**
   * Splits a Bash command line or script into its parts, each with its meaning from the installed help.
   * Nothing in it is evaluated. Input over 1 MB, or nested deeper than 100, is refused with the code `too_large`.
   */
  explain(line: string, options?: ExplainOptions): Promise<Explanation>;
  /**
   * Compares a command line or script with the installed help, under the same limits as `explain`.
   * Where the help is absent or unclear, the result has a notice and stays valid.
   */
  check(line: string, options?: CheckOptions): Promise<Check>;
}

export function explaining(workspace: Workspace): Explaining {
  return {
    explain: async (line, options) => (await import("../explain/explain.ts")).explain(workspace, line, options),
    check: async (line, options) => (await import("../explain/check.ts")).check(workspace, line, options),
  };
}
