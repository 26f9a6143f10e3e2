import type { Option } from "../parse/spec.ts";
import { doubtAboutFlag, surelyTakesValue } from "./certainty.ts";
import { wording } from "./data.ts";
import type { Span } from "./explanation.ts";
import { type Grammar, hasFlag, type Match, nearestFlag } from "./flags.ts";
import { describeOption, sentenceAbout, sentences } from "./help-text.ts";
import type { GivenOption, Invocation } from "./invocation.ts";
import type { Meaning, Report } from "./report.ts";
import { pieceOf, restOf, type Word } from "./word.ts";

/** The words of a command that are still to be read. */
export class WordQueue {
  readonly #words: Word[];
  #at = 0;

  constructor(words: Word[]) {
    this.#words = words;
  }

  peek(): Word | undefined {
    return this.#words[this.#at];
  }

  take(): Word | undefined {
    return this.#words[this.#at++];
  }

  takeRest(): Word[] {
    const rest = this.#words.slice(this.#at);
    this.#at = this.#words.length;
    return rest;
  }
}

/** Reports the flags of one command, and takes their values from the words that follow. */
export class OptionReader {
  readonly #invocation: Invocation;
  readonly #queue: WordQueue;
  readonly #report: Report;

  constructor(invocation: Invocation, queue: WordQueue, report: Report) {
    this.#invocation = invocation;
    this.#queue = queue;
    this.#report = report;
  }

  /** `takesValue` is false where the caller deals with what follows the flag. */
  known(grammar: Grammar, word: Word, match: Match, option: Option, takesValue: boolean): GivenOption {
    const { page, convention } = grammar;
    const meaning = describeOption(page, option);
    const description = match.isNegated ? `The opposite of ${option.flags.at(-1)}: ${meaning}` : meaning;
    const given = this.#give(word, match, { role: "option", command: page.command, flags: option.flags, description });
    const isSwitch = match.isComplete || convention.switches.includes(match.flag) || match.flag.startsWith("--no-");
    if (given.value || isSwitch || !takesValue || !option.value) return given;

    const next = this.#queue.peek();
    if (option.value.optional) {
      if (next && option.value.choices?.includes(next.text) && !convention.openFlags) {
        const attached = `${match.flag}${match.flag.length > 2 ? "=" : ""}${next.text}`;
        this.#report.notice(
          next.span,
          `${next.text} is read as an operand. As the value of ${match.flag}, write ${attached}.`,
        );
      }
    } else if (!next) this.#missValue(grammar, given, option);
    else if (!hasFlag(grammar, next.text) || surelyTakesValue(page, option, match.flag)) {
      given.value = next;
      for (const name of valueNames(option)) this.addValue(this.#queue.take(), option.flags, name, page.command);
    }
    return given;
  }

  /** `misplaced` is the parent command that has this flag. */
  unknown(grammar: Grammar, word: Word, match: Match, misplaced: string | undefined): void {
    const { command, doubt } = this.#invocation;
    const { flag, candidates } = match;
    const suggestion = misplaced ? undefined : (candidates?.[0] ?? nearestFlag(grammar, flag));
    const ownDoubt = misplaced ? undefined : doubtAboutFlag(grammar, flag, suggestion);
    let advice = suggestion && `Did you mean ${suggestion}?`;
    if (misplaced) advice = `It is an option of ${misplaced}, so it goes before the subcommand.`;
    if (candidates) advice = `It could be short for ${candidates.slice(0, 4).join(", ")}.`;
    const mention = ownDoubt && sentenceAbout(grammar.page, flag);
    const description = sentences(
      `Not among the options in the help of ${command}.`,
      mention ? `It says: ${mention}` : advice,
    );
    const { span } = this.#give(word, match, { role: "unknown", command, description, suggestion });
    const message = sentences(`The help of ${command} has no option ${flag}.`, advice);
    this.#report.find(span, { kind: "unknown_option", command, message, suggestion, doubt: doubt ?? ownDoubt });
    // Its value, if it has one, must not be taken for a flag.
    if (match.valueAt === undefined && /^-\d/.test(this.#queue.peek()?.text ?? ""))
      this.addValue(this.#queue.take(), [], "", command);
  }

  /** A flag of a command that has no help. `valueFlags` are those known to take a value. */
  undocumented(word: Word, valueFlags: string[]): void {
    const { command, call, options } = this.#invocation;
    this.#report.add(word.span, { role: "undocumented", command, description: word.note, depth: call.depth + 1 });
    const [name = ""] = word.text.split("=", 1);
    const flags = name.startsWith("--") ? [name] : [...name.slice(1, 20)].map((letter) => `-${letter}`);
    const valued = flags.findIndex((flag) => valueFlags.includes(flag));
    for (const flag of new Set([name, ...flags.slice(0, valued < 0 ? undefined : valued + 1)]))
      options.push({ flag, span: word.span });
    if (valued === flags.length - 1 && name === word.text) this.addValue(this.#queue.take(), [], "", command);
  }

  addValue(word: Word | undefined, flags: string[], name: string, command: string): void {
    if (!word) return;
    const description = sentences(name, word.note) || wording("words", "value");
    this.#report.add(word.span, {
      role: "value",
      command,
      flags,
      description,
      expansion: word.note,
      depth: this.#invocation.call.depth + 1,
    });
  }

  #give(word: Word, match: Match, meaning: Omit<Meaning, "depth">): GivenOption {
    const { flag, option, from, to, valueAt } = match;
    const span: Span =
      valueAt === undefined ? pieceOf(word, from, to) : { ...pieceOf(word, from, to), end: word.originOf(to - 1) + 1 };
    const value = valueAt === undefined ? undefined : restOf(word, valueAt);
    this.#report.add(span, { ...meaning, depth: this.#invocation.call.depth + 1 });
    this.addValue(value, option?.flags ?? [], option?.value?.name ?? "", meaning.command ?? "");
    const given = { flag, span, option, value };
    this.#invocation.options.push(given);
    return given;
  }

  #missValue({ page }: Grammar, { flag, span }: GivenOption, option: Option): void {
    const { command, doubt, isIncomplete } = this.#invocation;
    if (isIncomplete || flag === "--help" || !surelyTakesValue(page, option, flag)) return;
    const { name = "value", choices } = option.value ?? {};
    const wanted = choices ? `: one of ${choices.join(", ")}` : /^(value|string)$/.test(name) ? "" : ` (${name})`;
    this.#report.find(span, {
      kind: "missing_value",
      command,
      message: `${command} ${flag} needs a value${wanted}.`,
      doubt,
    });
  }
}

/** A few options take two words, as `--arg name value` does. */
function valueNames({ value }: Option): string[] {
  const name = value?.name ?? "";
  const isPair = /^([a-z][a-z-]* [a-z][a-z-]*|[A-Z][A-Z_]* [A-Z][A-Z_]*|<[\w-]+> <[\w-]+>)$/.test(name);
  return isPair && /^(<|name |file |\w+ (value|file))/i.test(name) && !/^file name/i.test(name)
    ? name.split(" ")
    : [name];
}
