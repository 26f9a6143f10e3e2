import { nearest } from "../config/nearest.ts";
import type { Page } from "../pages/page.ts";
import { locateProgram } from "../sources/locate.ts";
import { needsSubcommand, showsSubcommand } from "./certainty.ts";
import { conventionOf, isNamedInData, type Wrapper, wording, wrapperOf } from "./data.ts";
import { type Grammar, hasFlag, type Match, matchBareLetters, matchFlags, seemsToTakeAbbreviations } from "./flags.ts";
import { brief, infixOperator, prefixOperator, sentences } from "./help-text.ts";
import { type Circumstances, givesFlag, type Inner, type Invocation, type Tools } from "./invocation.ts";
import { OptionReader, WordQueue } from "./option-reader.ts";
import type { Meaning } from "./report.ts";
import type { Call } from "./script.ts";
import { join, standIn } from "./traced.ts";
import { isKnown, type Word } from "./word.ts";

/** A usage line such as `tool [options] PROGRAM [ARGS...]`, where later flags are the program's. */
const PASSES_ARGUMENTS = /\b(command|cmd|prog(ram)?|script|utility|executable)\b[^-]{0,24}\barg/i;
const MAX_SUBCOMMANDS = 12;

/** Sorts the words of one command into subcommands, options, operands and the commands that it runs. */
export class CommandReader {
  readonly #tools: Tools;
  readonly #invocation: Invocation;
  readonly #queue: WordQueue;
  readonly #options: OptionReader;
  /** This command's, then its parents'. */
  readonly #grammars: Grammar[] = [];
  #path: string[] = [];
  #wrapper: Wrapper | undefined;
  #mayRun = true;
  #areOptionsOver = false;
  #previous: Word | undefined;

  constructor(tools: Tools, call: Call, circumstances: Circumstances) {
    const span = { start: call.words[0]?.span.start ?? 0, end: call.words.at(-1)?.span.end ?? 0 };
    this.#tools = tools;
    this.#invocation = {
      ...circumstances,
      call,
      command: "",
      span,
      convention: conventionOf(""),
      options: [],
      operands: [],
      inner: [],
    };
    this.#queue = new WordQueue(call.words);
    this.#options = new OptionReader(this.#invocation, this.#queue, tools.report);
  }

  /** `ownMeaning` is given for a name that the user defined, which no help explains. */
  async read(ownMeaning: string | undefined): Promise<Invocation> {
    const first = this.#queue.take() as Word;
    await this.#readName(first, ownMeaning);
    for (let word = this.#queue.take(); word; word = this.#queue.take()) {
      if (first.text === "[" && word.text === "]" && !this.#queue.peek())
        this.#addSyntax(word, wording("keywords", "]"));
      else if (!this.#readOption(word) && !(await this.#readSubcommand(word))) this.#readOperand(word);
      this.#previous = word;
    }
    return this.#invocation;
  }

  get #grammar(): Grammar | undefined {
    return this.#invocation.page && this.#grammars[0];
  }

  async #readName(word: Word, ownMeaning: string | undefined): Promise<void> {
    const { report, lookup } = this.#tools;
    const { depth } = this.#invocation.call;
    const name = isKnown(word) && !ownMeaning ? lookup.nameOf(word.text) : undefined;
    const meaning = ownMeaning ?? wording("commands", name ?? "");
    if (!name || meaning) {
      const command = isKnown(word) ? (word.text.split("/").at(-1) ?? "") : "";
      const reason = isKnown(word)
        ? wording("commands", "(script)")
        : sentences(wording("commands", "(expansion)"), word.note);
      this.#invocation.command = command;
      this.#areOptionsOver = Boolean(meaning);
      report.add(word.span, {
        role: meaning ? "command" : "undocumented",
        command,
        description: meaning || reason,
        depth,
      });
      if (!meaning && command)
        report.notice(word.span, `${word.text} is not an installed command, so helpv has no help for it.`);
      return;
    }
    this.#mayRun = name === word.text;
    const reason = await this.#enter([conventionOf(name).sameAs ?? name], word);
    const { page, command } = this.#invocation;
    const description = brief(page?.spec.summary ?? "") || this.#wrapper?.about || reason || "";
    report.add(word.span, { role: page ? "command" : "undocumented", command, description, depth });
  }

  /** Moves on to a command or subcommand. Returns the reason if it has no help. */
  async #enter(path: string[], word: Word): Promise<string | undefined> {
    const { lookup, report, workspace } = this.#tools;
    const isBelowUnread = path.length > 1 && !this.#invocation.page;
    const { page, reason } = isBelowUnread ? { page: undefined, reason: "" } : await lookup.find(path, this.#mayRun);
    this.#path = page?.path ?? path;
    const command = this.#path.join(" ");
    const convention = conventionOf(command);
    Object.assign(this.#invocation, { command, page, convention });
    this.#wrapper = wrapperOf(command);
    if (reason) report.notice(word.span, reason);
    if (!page) return reason && wording("commands", "(no help)");
    const borrowed = convention.borrows ? (await lookup.find([convention.borrows], false)).page : undefined;
    const abbreviations =
      convention.abbreviations ??
      workspace.pages.tool(path[0] ?? "").pack?.abbreviations ??
      seemsToTakeAbbreviations(page);
    this.#grammars.unshift({ page, borrowed, convention, abbreviations });
    return undefined;
  }

  #readOption(word: Word): boolean {
    const { convention, operands, options } = this.#invocation;
    const grammar = this.#grammar;
    if (this.#areOptionsOver || word.known === 0) return false;
    if (grammar && this.#readOperator(grammar, word)) return true;
    if (convention.expression || convention.dashOperands?.test(word.text)) return false;
    if (word.text === "--") {
      this.#addSyntax(word, wording("keywords", this.#wrapper?.runs ? "-- command" : "--"));
      this.#invocation.separatorAt = operands.length;
      this.#areOptionsOver = true;
      return true;
    }
    let matches: Match[] | undefined;
    if (isFlagLike(word) || (grammar && word.text.startsWith("-") && hasFlag(grammar, word.text))) {
      this.#readFlags(word);
      return true;
    }
    if (grammar && convention.plusFlags && /^\+[A-Za-z]+$/.test(word.text)) {
      matches = matchFlags(grammar, `-${word.text.slice(1)}`, word.known).map((match) => ({
        ...match,
        isNegated: true,
      }));
    } else if (grammar && isKnown(word) && convention.bareLetters) {
      if (convention.bareLetters === "any" || options.length + operands.length === 0)
        matches = matchBareLetters(grammar, word.text);
    }
    if (grammar && matches) this.#addMatches(grammar, word, matches);
    return Boolean(matches);
  }

  #readOperator(grammar: Grammar, word: Word): boolean {
    const { page, convention } = grammar;
    const { operands } = this.#invocation;
    const followsOperand = this.#previous === operands.at(-1) || this.#previous?.text === ")";
    const infix = convention.expression && followsOperand ? infixOperator(page, word.text) : undefined;
    const whole = { from: 0, to: word.text.length, flag: word.text };
    if (convention.operators.includes(word.text)) {
      const negation = page.spec.options.find(({ flags }) => flags.includes(word.text))?.description;
      const meaning = infix ?? infixOperator(page, word.text) ?? prefixOperator(page, word.text) ?? negation;
      this.#addSyntax(word, wording("operators", word.text) || brief(meaning ?? ""));
    } else if (infix && word.text.startsWith("-")) {
      this.#options.known(grammar, word, whole, { flags: [word.text], description: infix }, false);
    } else if (convention.expression && hasFlag(grammar, word.text) && !/^(==?|!=)$/.test(this.#previous?.text ?? "")) {
      for (const match of matchFlags(grammar, word.text, word.known))
        if (match.option) this.#options.known(grammar, word, match, match.option, false);
    } else return false;
    return true;
  }

  #readFlags(typed: Word): void {
    const own = this.#grammar;
    const isDashMended = /[\u2012-\u2015]/.test(this.#tools.report.line[typed.span.start] ?? "");
    const [name = ""] = typed.text.split("=", 1);
    const word = isDashMended && own && !hasFlag(own, name) && hasFlag(own, `-${name}`) ? withSecondDash(typed) : typed;
    const readings = this.#grammars.map((grammar) => ({
      grammar,
      matches: matchFlags(grammar, word.text, word.known),
    }));
    const resolved = readings.find(({ matches }) => matches.every(({ option }) => option));
    const isMisplaced = resolved && resolved.grammar !== own && resolved.grammar.convention.strictOrder;
    const reading = resolved && !isMisplaced ? resolved : own && readings[0];
    if (reading)
      this.#addMatches(reading.grammar, word, reading.matches, isMisplaced ? resolved.grammar.page.command : undefined);
    else {
      this.#options.undocumented(word, this.#wrapper?.valueFlags ?? []);
      // Without knowing which flags take a value, there is no telling where the inner command starts.
      if (!this.#wrapper?.valueFlags && !this.#wrapper?.separated && !word.text.includes("="))
        this.#wrapper = undefined;
    }
  }

  #addMatches(grammar: Grammar, word: Word, matches: Match[], misplaced?: string): void {
    for (const match of matches) {
      const { option } = match;
      if (!option) {
        this.#options.unknown(grammar, word, match, misplaced);
        continue;
      }
      const isAmong = (flags: string[] = []): boolean => option.flags.some((flag) => flags.includes(flag));
      const { commandFlags, scriptFlags, scriptOperandFlags } = this.#wrapper ?? {};
      if (isAmong(commandFlags)) {
        const { span } = this.#options.known(grammar, word, match, option, false);
        this.#readUpToTerminator(match.flag, span);
        continue;
      }
      const { value } = this.#options.known(grammar, word, match, option, !isAmong(scriptOperandFlags));
      if (value && isAmong(scriptFlags)) this.#run("script", [value]);
    }
  }

  #readUpToTerminator(flag: string, span: Invocation["span"]): void {
    const words: Word[] = [];
    let word = this.#queue.take();
    for (
      ;
      word && word.text !== ";" && !(word.text === "+" && words.at(-1)?.text.includes("{}"));
      word = this.#queue.take()
    )
      words.push(word);
    this.#run("words", words);
    if (word) this.#addSyntax(word, wording("terminators", word.text, flag));
    const { command, doubt, isIncomplete } = this.#invocation;
    const isUnended = !word && !this.#wrapper?.permutes && words.every((one) => isKnown(one) || one !== words.at(-1));
    if ((isUnended || words.length === 0) && !isIncomplete) {
      const message = `${command} ${flag} needs a command that ends with \\; or {} +.`;
      this.#tools.report.find(span, { kind: "missing_value", command, message, doubt });
    }
  }

  async #readSubcommand(word: Word): Promise<boolean> {
    const { page, operands, command, convention, call } = this.#invocation;
    if (operands.length > 0 || this.#areOptionsOver || this.#path.length > MAX_SUBCOMMANDS || !command) return false;
    const meaning = { command, depth: call.depth + 1 };
    if (page && !isKnown(word) && needsSubcommand(page)) {
      this.#invocation.doubt ??= "The subcommand may come from an expansion.";
      this.#tools.report.add(word.span, { ...meaning, role: "operand", description: word.note });
      return true;
    }
    const listed =
      page && !convention.bareLetters ? subcommandOf(page, word.text, convention.shortSubcommands) : undefined;
    const isUnlisted = !listed && page && needsSubcommand(page) && word.text !== "-";
    if (!listed && !isUnlisted && (page || !isNamedInData(`${command} ${word.text}`))) return false;
    if (isUnlisted && !(await this.#hasPage(word))) {
      this.#addUnknownSubcommand(page, word, meaning);
      this.#invocation.page = undefined;
      this.#grammars.length = 0;
    }
    const wasReported = isUnlisted && !this.#invocation.page;
    await this.#enter([...this.#path, listed?.name ?? word.text], word);
    const description = brief(this.#invocation.page?.spec.summary || listed?.summary || "");
    if (!wasReported)
      this.#tools.report.add(word.span, {
        ...meaning,
        role: page ? "subcommand" : "undocumented",
        command: this.#invocation.command,
        description,
      });
    return true;
  }

  /** A plug-in may have a man page without being listed. */
  async #hasPage({ text }: Word): Promise<boolean> {
    return /^\w[\w-]*$/.test(text) && Boolean((await this.#tools.lookup.find([...this.#path, text], false)).page);
  }

  #addUnknownSubcommand(page: Page, { text, span }: Word, meaning: Pick<Meaning, "command" | "depth">): void {
    const { report, workspace } = this.#tools;
    const { command, convention, options } = this.#invocation;
    const suggestion = nearest(
      text,
      page.spec.subcommands.map(({ name }) => name),
    );
    const isElsewhere =
      text === "help" ||
      convention.openSubcommands ||
      locateProgram([...this.#path, text].join("-"), workspace.env) ||
      showsSubcommand(page, text);
    if (isElsewhere) {
      report.add(span, { ...meaning, role: "undocumented", description: wording("commands", "(unlisted)", command) });
      report.notice(span, `${command} ${text} has no help that helpv can read.`);
      return;
    }
    const advice = suggestion && `Did you mean ${suggestion}?`;
    const mayBeValue = options.some(({ option, value }) => !option || (option.value && !value));
    const doubt = this.#invocation.doubt ?? (mayBeValue ? "It may be an option's value." : undefined);
    report.add(span, {
      ...meaning,
      role: "unknown",
      description: sentences(`Not among the subcommands in the help of ${command}.`, advice),
      suggestion,
    });
    const message = sentences(`The help of ${command} has no subcommand ${text}.`, advice);
    report.find(span, { kind: "unknown_subcommand", command, message, suggestion, doubt });
  }

  #readOperand(word: Word): void {
    const invocation = this.#invocation;
    const { operands, convention, page, separatorAt } = invocation;
    const wrapper = this.#wrapper && !givesFlag(invocation, this.#wrapper.unless) ? this.#wrapper : undefined;
    const assigned = wrapper?.assignments && /^(\w+)=/.exec(word.text)?.[1];
    if (assigned) {
      this.#addSyntax(word, sentences(wording("assignments", "temporary", assigned), word.note));
      return;
    }
    if (
      wrapper &&
      invocation.inner.length === 0 &&
      operands.length === 0 &&
      givesFlag(invocation, wrapper.scriptOperandFlags)
    ) {
      this.#run("script", [word]);
      this.#areOptionsOver = true;
      return;
    }
    const isPastOwn = wrapper?.separated ? separatorAt !== undefined : operands.length >= (wrapper?.after ?? 0);
    if (wrapper?.runs && isPastOwn && !word.text.startsWith("-")) {
      this.#run(wrapper.runs, [word, ...this.#queue.takeRest()]);
      return;
    }
    operands.push(word);
    if (wrapper?.runs && isPastOwn && word.text !== "-") this.#wrapper = undefined;
    if (wrapper?.runs)
      this.#areOptionsOver ||= !wrapper.permutes && !wrapper.separated && operands.length >= wrapper.after;
    else if (page && !convention.expression) {
      const isBuiltin = this.#tools.workspace.pages.tool(this.#path[0] ?? "").pack?.builtin;
      const passesOn =
        page.spec.subcommands.length === 0 &&
        !wrapper &&
        PASSES_ARGUMENTS.test(page.spec.usage[0]?.slice(page.command.length) ?? "");
      this.#areOptionsOver ||= Boolean(convention.optionsFirst || isBuiltin || passesOn);
    }
  }

  #run(form: Inner["form"], words: Word[]): void {
    const { command, doubt, isIncomplete, isRemote, options, operands, inner } = this.#invocation;
    const { place, addsWords } = this.#wrapper ?? {};
    const [first] = words;
    if (!first) return;
    if (place)
      this.#tools.report.notice(
        first.span,
        `${command} runs its command ${place}. This machine's help was used for it.`,
      );
    const isAdrift =
      (this.#invocation.page && options.some(({ option }) => !option)) || operands.some(({ splits }) => splits);
    const isExpanded = form === "script" && !words.every(isKnown);
    const ownDoubt =
      (place && `It runs ${place}, where the tool may differ.`) ||
      (isAdrift && "It is not sure where that command starts.") ||
      (isExpanded && "The script is put together when the line runs.");
    inner.push({
      form,
      words,
      doubt: doubt ?? (ownDoubt || undefined),
      isIncomplete: isIncomplete || addsWords,
      isRemote: isRemote || Boolean(place),
    });
  }

  #addSyntax({ span }: Word, description: string): void {
    const { command, call } = this.#invocation;
    this.#tools.report.add(span, { role: "syntax", command, description, depth: call.depth + 1 });
  }
}

/** Not `-`, a rule of dashes or a sentence, and not a flag whose name comes from an expansion. */
function isFlagLike({ text, known }: Word): boolean {
  if (!text.startsWith("--")) return /^-[A-Za-z0-9?#@]/.test(text) && known > 1;
  const name = /^--[A-Za-z0-9][^\s=]*(?==|$)/.exec(text)?.[0];
  return name !== undefined && known >= name.length;
}

function withSecondDash(word: Word): Word {
  const dash = standIn("-", { start: word.span.start, end: word.span.start + 1 });
  return { ...word, ...join([dash, word]), known: word.known + 1 };
}

function subcommandOf(
  { spec }: Page,
  word: string,
  mayBeShort: boolean,
): Page["spec"]["subcommands"][number] | undefined {
  const { subcommands } = spec;
  return (
    subcommands.find(({ name }) => name === word) ??
    subcommands.find(({ aliases }) => aliases.includes(word)) ??
    (mayBeShort && word ? subcommands.find(({ name }) => name.startsWith(word)) : undefined)
  );
}
