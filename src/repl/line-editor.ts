import { createInterface } from "node:readline/promises";
import { PassThrough } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { plural } from "../render/layout.ts";
import { dropControls } from "../sources/clean.ts";
import { MAX_HISTORY_LINES } from "../store/input-history.ts";
import type { Terminal } from "../terminal/terminal.ts";

type Completer = (line: string) => Promise<[candidates: string[], word: string]>;
type LineOptions = { prompt: string; history: string[]; complete: Completer };

/** Stands for a line break, since readline edits one line. */
const BREAK = "↵";
// Past this, a paste would fill the screen, so a label stands for it.
const MAX_SHOWN_PASTE = 600;

/** Reads one input with readline's editing. Ctrl-C gives an empty one, and Ctrl-D undefined. */
export async function readLine(terminal: Terminal, options: LineOptions): Promise<string | undefined> {
  // Keys are handed over one at a time, so that those typed ahead are still there for whatever comes next.
  const input = new PassThrough();
  let completion: Promise<unknown> | undefined;
  const editor = createInterface({
    input,
    output: terminal.output,
    terminal: true,
    prompt: options.prompt,
    history: options.history.map(toOneLine),
    historySize: MAX_HISTORY_LINES,
    completer: (line: string) => {
      const candidates = options.complete(line);
      completion = candidates;
      return candidates;
    },
  });
  const pastes = new Map<string, string>();
  let outcome: { line?: string } | undefined;
  editor.on("line", (line) => {
    outcome = { line: [...pastes].reduce((all, [label, text]) => all.split(label).join(text), line) };
  });
  editor.on("close", () => {
    outcome ??= {};
  });
  const stopRedrawing = terminal.onRedraw(() => editor.prompt(true));
  editor.prompt();
  while (!outcome) {
    const key = await terminal.nextKey();
    if (!key) break;
    if (key.name === "Ctrl-c") {
      editor.write(null, { name: "end" });
      terminal.write(editor.line ? "^C\n" : "^C  (Ctrl-D leaves)\n");
      outcome = { line: "" };
    } else if (key.name === "Paste") editor.write(shownPaste(key.text, pastes));
    else if (key.name !== "Escape") input.emit("data", key.sequence);
    // Readline applies a completion a moment after it has it.
    if (key.name === "Tab") await completion?.then(() => nextTurn());
  }
  stopRedrawing();
  editor.close();
  if (outcome?.line === undefined) terminal.write("\n");
  return outcome?.line?.replaceAll(BREAK, "\n");
}

function shownPaste(pasted: string, pastes: Map<string, string>): string {
  const text = pasted.replace(/\n+$/, "");
  if (text.length <= MAX_SHOWN_PASTE) return toOneLine(text);
  const label = `[paste ${pastes.size + 1}: ${plural(text.split("\n").length, "line")}]`;
  pastes.set(label, text);
  return label;
}

function toOneLine(text: string): string {
  return dropControls(text).replaceAll("\n", BREAK);
}
