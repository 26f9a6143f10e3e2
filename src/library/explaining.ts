import type { Check, Explanation } from "../explain/explanation.ts";
import type { Workspace } from "../pages/workspace.ts";
import type { CallOptions } from "./options.ts";

type LineOptions = Pick<CallOptions, "signal" | "runHelp">;

export type ExplainOptions = LineOptions & {
  /** Add the model's `summary`. If the model fails, there is none, and `onNotice` gets the reason. */
  llm?: boolean;
  /** Ask the model again, whatever is cached. */
  refresh?: boolean;
};

export type CheckOptions = LineOptions & {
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
    explain: async (line, options = {}) => {
      const explanation = await (await import("../explain/explain.ts")).explain(workspace, line, options);
      const summary =
        options.llm && (await (await import("../ask/summarize.ts")).summarize(workspace, explanation, options));
      return summary ? { ...explanation, summary } : explanation;
    },
    check: async (line, options) => (await import("../explain/check.ts")).check(workspace, line, options),
  };
}
