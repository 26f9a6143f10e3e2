import type { Page } from "../../pages/page.ts";
import type { Workspace } from "../../pages/workspace.ts";
import type { Option } from "../../parse/spec.ts";
import type { Convention } from "../data.ts";
import type { Span } from "../explanation.ts";
import type { Report } from "../report.ts";
import type { Call } from "../shell/script.ts";
import type { Word } from "../shell/word.ts";
import type { Lookup } from "./lookup.ts";

/** What every step of one analysis shares. */
export type Tools = { workspace: Workspace; report: Report; lookup: Lookup };

/** What the commands around a command mean for it. */
export type Circumstances = {
  /** Why nothing that is found in it can be called a fault for sure. */
  doubt?: string;
  /** A wrapper adds words to it, or fills some in. */
  isIncomplete?: boolean;
  /** It runs on another machine, or in a container. */
  isRemote?: boolean;
};

export type GivenOption = {
  /** As the user meant it: `-z` for the `z` of `-xzf`. */
  flag: string;
  span: Span;
  option?: Option;
  value?: Word;
};

/** A command that another runs: as words, or as words that are joined and read by a shell. */
export type Inner = Circumstances & { form: "words" | "script"; words: Word[] };

/** One command with its words sorted out. */
export type Invocation = Circumstances & {
  call: Call;
  /** `"git push"` */
  command: string;
  /** The command's own words. */
  span: Span;
  page?: Page;
  convention: Convention;
  options: GivenOption[];
  operands: Word[];
  /** How many operands come before `--`, if it is given. */
  separatorAt?: number;
  inner: Inner[];
};

export function givesFlag({ options }: Pick<Invocation, "options">, flags: string[]): boolean {
  return options.some(
    ({ flag, option }) =>
      flags.includes(flag) || (!flag.startsWith("--no-") && option?.flags.some((one) => flags.includes(one))),
  );
}
