import type { Line } from "./lines.ts";
import { closerOf, readOptionTerm } from "./option-term.ts";
import { linesIn, type Outline } from "./outline.ts";
import type { Argument, Option } from "./spec.ts";
import { toOption, typeOfPlaceholder } from "./values.ts";

/** One way to call the command, unwrapped. `first` and `last` are line indexes. */
export type UsageForm = { text: string; first: number; last: number };

const LABEL = /^(?:usage|or)\b:? +(?!of )/i;

export function findUsage(outline: Outline, path: string[]): UsageForm[] {
  const tool = path[0] ?? "";
  const startsForm = (text: string): boolean => LABEL.test(text) || namesTool(text, tool);
  const forms: UsageForm[] = [];
  const add = (line: Line, isNew: boolean): void => {
    const open = forms.at(-1);
    if (isNew || !open) forms.push({ text: line.text.replace(LABEL, ""), first: line.index, last: line.index });
    else Object.assign(open, { text: `${open.text} ${line.text}`, last: line.index });
  };

  for (const region of outline.regions) {
    let isOpen = false;
    for (const line of linesIn(outline, region)) {
      const isAdjacent: boolean = isOpen && forms.at(-1)?.last === line.index - 1;
      const isSyntax = /^[[<{(|]|^-(?!.* {2}\S)/.test(line.text);
      const isLabelled = !outline.isManual && /^usage:? +(?!of )\S/i.test(line.text);
      const isFirstLine =
        line.index === 0 && namesTool(line.text.replace(/^\S+: /, ""), tool) && /[[<]/.test(line.text);
      const inSection = region.kind === "usage" && !/^alias(es)?:/.test(line.text);
      if (
        isLabelled ||
        isFirstLine ||
        ((inSection || isAdjacent || (forms.length > 0 && /^or:? /.test(line.text))) && startsForm(line.text))
      )
        add(line, true);
      else if (isAdjacent && (isSyntax || (inSection && outline.isManual))) add(line, false);
      else if (
        inSection &&
        (forms.length === 0 || (outline.isManual && /[[<]/.test(line.text) && !/[.:]$/.test(line.text)))
      )
        add(line, true);
      else {
        isOpen = false;
        continue;
      }
      isOpen = true;
    }
  }
  return forms.map((form) => ({ ...form, text: tidyForm(form.text, tool) }));
}

function namesTool(text: string, tool: string): boolean {
  const program = text.split(" ", 1)[0]?.split("/").at(-1);
  return program === tool || Boolean(program?.startsWith(`${tool}-`));
}

/** Drops a builtin's `name:` label, the program's folder, and a description in a second column. */
function tidyForm(text: string, tool: string): string {
  const unlabelled = text.startsWith(`${tool}: `) ? text.slice(tool.length + 2) : text;
  return unlabelled
    .replace(/^\/\S*\//, "")
    .replace(/ {3,}[A-Za-z]+ [a-z].*/, "")
    .replace(/ {2,}/g, " ");
}

/** The top-level pieces of a usage form, with brackets kept whole. */
export function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  for (let start = 0, at = 0; at <= text.length; at++) {
    if (at < text.length && text[at] !== " ") at = /['"]/.test(text[at] ?? "") ? at : Math.max(at, closerOf(text, at));
    else {
      if (at > start) pieces.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return pieces;
}

/** What follows the command's own words in a form. */
export function afterCommand(form: string, path: string[]): string[] {
  const pieces = piecesOf(form);
  const last = pieces.findLastIndex(
    (piece, index) => index <= path.length && (piece === path.at(-1) || piece === path.join("-")),
  );
  const firstSyntax = pieces.findIndex((piece, index) => index >= path.length || !/^[a-z][\w.-]*$/.test(piece));
  return pieces.slice(last >= 0 ? last + 1 : firstSyntax < 0 ? pieces.length : Math.max(1, firstSyntax));
}

/** The options that a usage form shows. `isWord` tells a single-dash word from a cluster of letters. */
export function optionsInUsage(form: string, isWord: (flag: string) => boolean, depth: number = 0): Option[] {
  const options: Option[] = [];
  const pieces = piecesOf(form.replace(/(?<=[\w\]>])\|(?=-)/g, " | "));
  for (const [index, piece] of pieces.entries()) {
    if (/^[[({]/.test(piece) && depth < 6) {
      const inner = piece.slice(1, Math.max(1, closerOf(piece, 0)));
      options.push(...optionsInUsage(inner, isWord, depth + 1));
    } else if (/^(--?|\+\|-)[\w?[]/.test(piece)) {
      const next = pieces[index + 1] ?? "";
      const takesNext = depth > 0 ? /^[\w<]|^[[{(][^-]/.test(next) : /^<|^[A-Z]{2}/.test(next);
      const term = readOptionTerm(takesNext && !piece.includes("=") ? `${piece} ${next}` : piece, true);
      const flag = term?.flags[0] ?? "";
      if (!term || /^--?(options?|opts|flags)$/i.test(flag)) continue;
      const letters = /^-[^-]{2,}$/.test(piece) && !term.value && !isWord(piece) ? [...piece.slice(1)] : [];
      const isCluster = letters.length > 0 && new Set(letters).size === letters.length && !/[[<=]/.test(piece);
      if (isCluster) options.push(...letters.map((letter) => ({ flags: [`-${letter}`], description: "" })));
      else options.push(toOption(term, ""));
    }
  }
  // `[-f | --force]` is one option.
  const [short, long] = options;
  const isPair =
    options.length === 2 && pieces.includes("|") && short?.flags[0]?.length === 2 && long?.flags[0]?.startsWith("--");
  return isPair && short && long ? [{ ...short, ...long, flags: [...short.flags, ...long.flags] }] : options;
}

const NOT_ARGUMENTS = /^(global[ _-])?(options?|flags?|opts|switches)$|[ _-](options?|flags?)$|^(sub)?command$/i;

/** The positional arguments of the first form. One is required only if every form requires as many. */
export function argumentsInUsage(forms: string[], path: string[]): Argument[] {
  const [first = [], ...others] = forms.map((form) => positionals(afterCommand(form, path), true, 0));
  const fewest = Math.min(...others.map((form) => form.filter(({ required }) => required).length));
  let seen = 0;
  return first.map((argument) => ({ ...argument, required: argument.required && ++seen <= fewest }));
}

function positionals(pieces: string[], required: boolean, depth: number): Argument[] {
  const found: Argument[] = [];
  const hasAlternatives = pieces.includes("|") || pieces.includes("or");
  for (const [index, piece] of pieces.entries()) {
    if (piece === "|" || piece === "or") break;
    const variadic = /\.\.\.?$|…$/.test(piece);
    const bare = piece.replace(/\.\.\.?$|…$/, "");
    if (/^[-+]/.test(bare) && depth > 0 && bare !== "--") return found;
    if (/^[-+]/.test(bare) || /^-\w[\w-]*$|^--\w[\w-]*$/.test(pieces[index - 1] ?? "")) continue;
    let added: Argument[] = [];
    if (/^[[({]/.test(bare) && closerOf(bare, 0) === bare.length - 1) {
      const inner = bare.slice(1, -1).trim();
      if (depth < 6 && !NOT_ARGUMENTS.test(inner.replace(/[<>.]/g, "").trim())) {
        added = positionals(piecesOf(inner), required && !bare.startsWith("["), depth + 1);
      }
    } else if (bare) {
      const name = bare.replace(/^<([^<>]*)>$/, "$1");
      const isArgument = /\w/.test(name) && !NOT_ARGUMENTS.test(name);
      if (isArgument)
        added = [
          { name, required: required && !hasAlternatives, variadic, type: typeOfPlaceholder(name), description: "" },
        ];
    }
    for (const argument of added) {
      const before = found.at(-1);
      if (before?.name === argument.name) before.variadic = true;
      else found.push(argument);
    }
    const last = found.at(-1);
    if (variadic && last && (added.length > 0 || !bare)) last.variadic = true;
  }
  return found;
}
