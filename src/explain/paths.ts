import { statSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { systemCodeOf } from "../errors.ts";
import { firstSentence } from "../parse/sentences.ts";
import type { Argument } from "../parse/spec.ts";
import type { Analysis } from "./analysis.ts";
import { givesFlag, type Invocation, type Tools } from "./command/invocation.ts";
import { slotsOf } from "./command/operands.ts";
import { isKnown, restOf, type Word } from "./shell/word.ts";

type Input = { word: Word; command: string; kind?: "file" | "directory" };

const WRITES =
  /\b(writ|output|creat|sav|stor|log|append|dump|record|generat|download|install|prefix|cach|temporar|plac|put|mak)/i;
const READS = /\b(read|from|change to|use|load|obtain|take)\b/i;
const OUTPUT_NAME = /out|dest|target|new|link|member|pathspec/i;
const MOVES = new Set(["cd", "pushd", "popd"]);

/** Reports input paths that don't exist or are of the wrong kind. It looks at them, and opens none. */
export function checkPaths({ invocations, redirections }: Analysis, { workspace, report }: Tools): void {
  const local = invocations.filter(({ isRemote, doubt }) => !isRemote && !doubt);
  const inputs = [
    ...local.flatMap(inputsOf),
    ...redirections
      .filter(({ isInput }) => isInput)
      .map(({ file }): Input => ({ word: file, command: "", kind: "file" })),
  ];
  const absolute = ({ text, isQuoted }: Word): string =>
    resolve(workspace.cwd, isQuoted ? text : text.replace(/^~(?=\/|$)/, workspace.folders.home));
  const movedAt = invocations.reduce(
    (first, { command, span }) => (MOVES.has(command) ? Math.min(first, span.end) : first),
    Infinity,
  );

  // An earlier command that names a path without reading it may create it, or test for it.
  const read = new Set(inputs.map(({ word }) => word));
  const namedAt = new Map<string, number>();
  const given = invocations.flatMap(({ operands, options }) => [
    ...operands,
    ...options.flatMap(({ value }) => value ?? []),
  ]);
  for (const word of [...given, ...redirections.map(({ file }) => file)]) {
    if (!read.has(word)) namedAt.set(absolute(word), Math.min(word.span.end, namedAt.get(absolute(word)) ?? Infinity));
  }
  const isNamedBefore = (path: string, position: number): boolean =>
    path !== workspace.cwd &&
    path !== dirname(path) &&
    ((namedAt.get(path) ?? Infinity) <= position || isNamedBefore(dirname(path), position));

  for (const { word, command, kind } of inputs) {
    const isPlain =
      isKnown(word) &&
      /^[^@~-]|^~(\/|$)/.test(word.text) &&
      !/\{\}|[:*?\0]|^\/dev\//.test(word.text) &&
      word.text.length < 4096;
    if (!isPlain || (word.span.start > movedAt && !isAbsolute(word.text))) continue;
    const found = kindOf(absolute(word));
    if (found === "unreadable" || isNamedBefore(absolute(word), word.span.start)) continue;
    if (!found) report.find(word.span, { kind: "missing_path", command, message: `${word.text} does not exist.` });
    else if (kind && kind !== found) {
      const message = `${word.text} is a ${found}, where ${command || "the shell"} needs a ${kind}.`;
      report.find(word.span, { kind: "wrong_path_kind", command, message });
    }
  }
}

function kindOf(path: string): "file" | "directory" | "unreadable" | undefined {
  try {
    return statSync(path).isDirectory() ? "directory" : "file";
  } catch (error) {
    return ["ENOENT", "ENOTDIR"].includes(systemCodeOf(error) ?? "") ? undefined : "unreadable";
  }
}

function inputsOf(invocation: Invocation): Input[] {
  const { command, convention, operands, options, page } = invocation;
  const inputs: Input[] = [];
  for (const { option, value } of options) {
    if (option?.value?.type !== "path" || !value || convention.expression) continue;
    const opening = firstSentence(option.description);
    const writtenWith = option.flags.map((flag) => convention.writes[flag]).find(Boolean);
    const isRead = writtenWith
      ? !givesFlag(invocation, writtenWith)
      : READS.test(opening) && !WRITES.test(`${option.flags.join(" ")} ${opening}`);
    if (isRead)
      inputs.push({
        word: value.text.startsWith("=") ? restOf(value, 1) : value,
        command,
        kind: option.value.pathKind,
      });
  }
  const { newOperands = [] } = convention;
  const creates = /^(creat|mak|generat|initiali[sz]|clon)/i.test(page?.spec.summary ?? "");
  // After `-C DIR`, operands are not relative to this folder.
  if (
    newOperands === true ||
    givesFlag(invocation, newOperands) ||
    creates ||
    inputs.some(({ kind }) => kind === "directory")
  )
    return inputs;
  const slots = slotsOf(invocation);
  for (const [index, word] of operands.entries()) {
    const slot = slots[index];
    const isDestination =
      index > 0 &&
      index === operands.length - 1 &&
      slot !== slots[index - 1] &&
      /source|src/i.test(slots[0]?.name ?? "");
    if (slot && isInputSlot(slot) && !isDestination) inputs.push({ word, command, kind: kindOfSlot(slot, invocation) });
  }
  return inputs;
}

function isInputSlot({ name, type }: Argument): boolean {
  return (type === "path" || /^(source|src|input|starting-point|file\d)$/i.test(name)) && !OUTPUT_NAME.test(name);
}

/** FILE in a usage line often takes a folder too, so only the data can say that it doesn't. */
function kindOfSlot({ name }: Argument, { convention }: Invocation): Input["kind"] {
  if (/^(dir|directory|folder)$/i.test(name)) return "directory";
  return convention.readsFiles ? "file" : undefined;
}
