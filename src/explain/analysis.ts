import { throwIfCancelled } from "../errors.ts";
import type { Workspace } from "../pages/workspace.ts";
import { CommandReader } from "./command-reader.ts";
import { wording } from "./data.ts";
import type { LineOptions } from "./explanation.ts";
import type { Circumstances, Inner, Invocation, Tools } from "./invocation.ts";
import { limitNesting, limitSize } from "./limits.ts";
import { Lookup } from "./lookup.ts";
import { reportOperands } from "./operands.ts";
import { tidyPaste } from "./paste.ts";
import { Report } from "./report.ts";
import { checkRequirements } from "./requirements.ts";
import { type Call, type Level, readScript, type Script } from "./script.ts";
import { join, standIn, type Traced } from "./traced.ts";

/** Everything that `explain` and `check` learn from a line. Nothing in the line is evaluated. */
export class Analysis {
  readonly tools: Tools;
  readonly invocations: Invocation[] = [];
  readonly redirections: Script["redirections"] = [];
  readonly #signal: AbortSignal | undefined;
  readonly #functions = new Set<string>();

  private constructor(workspace: Workspace, line: string, options: LineOptions) {
    this.tools = { workspace, report: new Report(line), lookup: new Lookup(workspace, options) };
    this.#signal = options.signal;
  }

  static async of(workspace: Workspace, line: string, options: LineOptions): Promise<Analysis> {
    limitSize(Buffer.byteLength(line));
    const analysis = new Analysis(workspace, line, options);
    const source = tidyPaste(analysis.tools.report);
    const interpreter = /^#! *(?:\S*\/env +(?:-\S+ +)*)?(?:\S*\/)?(\S+)/.exec(source.text)?.[1];
    const doubt =
      interpreter && !/^(ba|da|a)?sh$/.test(interpreter)
        ? `The script is for ${interpreter}, and was read as Bash.`
        : undefined;
    await analysis.#readScript(source, { depth: 0, nesting: 0 }, { doubt });
    return analysis;
  }

  async #readScript(source: Traced, level: Level, circumstances: Circumstances): Promise<void> {
    const { report } = this.tools;
    const { calls, functions, redirections, errors } = readScript(source, report, level);
    for (const name of functions) this.#functions.add(name);
    for (const redirection of redirections)
      if (!(circumstances.isRemote && redirection.isInput)) this.redirections.push(redirection);
    // Later errors mostly follow from the first.
    const [error] = errors;
    if (error)
      report.find(error.span, {
        kind: "syntax",
        command: "",
        message: `The shell can't read this: ${error.message}.`,
        doubt: circumstances.doubt,
      });
    for (const call of calls) await this.#readCall(call, circumstances, true);
  }

  /** Only the shell finds a function: a wrapper runs the program of that name. */
  async #readCall(call: Call, circumstances: Circumstances, isRunByShell: boolean): Promise<void> {
    throwIfCancelled(this.#signal);
    limitNesting(call.nesting);
    const isFunction = isRunByShell && this.#functions.has(call.words[0]?.text ?? "");
    const invocation = await new CommandReader(this.tools, call, circumstances).read(
      isFunction ? wording("commands", "(function)") : undefined,
    );
    this.invocations.push(invocation);
    reportOperands(invocation, this.tools.report);
    checkRequirements(invocation, this.tools.report);
    for (const inner of invocation.inner) await this.#readInner(inner, call);
  }

  async #readInner({ form, words, ...circumstances }: Inner, outer: Call): Promise<void> {
    const level = { depth: outer.depth + 1, nesting: outer.nesting + 1 };
    if (form === "words") return this.#readCall({ ...outer, ...level, words }, circumstances, false);
    const spaced = words.flatMap((word) => [standIn(" ", { start: word.span.start - 1, end: word.span.start }), word]);
    return this.#readScript(join(spaced.slice(1)), level, circumstances);
  }
}
