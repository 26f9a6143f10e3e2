import { emitKeypressEvents, type Interface, type Key as NodeKey } from "node:readline";
import { PassThrough } from "node:stream";
import { dropControls } from "../sources/clean.ts";

export type Key = {
  /** Spelled as in the config: `j`, `Space`, `Ctrl-d`, `PageUp`. Also `Paste`, `WheelUp` and `WheelDown`. */
  name: string;
  /** What it types or pastes. Empty for a key that types nothing. */
  text: string;
  /** What the terminal sent. */
  sequence: string;
};

const NAMES: Record<string, string> = { return: "Enter", pageup: "PageUp", pagedown: "PageDown" };
const WHEEL: Record<string, string> = { 64: "WheelUp", 65: "WheelDown" };
const MOUSE_REPORT = "\x1b[<";
// Escape also starts other keys' sequences. Node's own half second makes it feel stuck.
const ESCAPE_WAIT_MS = 40;

/** Makes a function that takes a terminal's bytes. A bracketed paste is one key, and so is a step of the wheel. */
export function keyDecoder(onKey: (key: Key) => void): (bytes: Buffer | string) => void {
  const stream = new PassThrough();
  emitKeypressEvents(stream, { escapeCodeTimeout: ESCAPE_WAIT_MS } as unknown as Interface);
  let pasted: string | undefined;
  let report: string | undefined;
  stream.on("keypress", (_: unknown, key: NodeKey) => {
    const { sequence = "" } = key;
    if (key.name === "paste-end") {
      onKey({ name: "Paste", text: dropControls((pasted ?? "").replace(/\r\n?/g, "\n")), sequence: "" });
      pasted = undefined;
    } else if (pasted !== undefined) pasted += sequence;
    else if (key.name === "paste-start") pasted = "";
    else if (sequence === MOUSE_REPORT) report = "";
    else if (report === undefined) onKey(toKey(key));
    else if (/^[\d;]$/.test(sequence)) report += sequence;
    else {
      const name = WHEEL[Number.parseInt(report, 10)];
      report = undefined;
      if (name) onKey({ name, text: "", sequence: "" });
    }
  });
  return (bytes) => void stream.emit("data", bytes);
}

function toKey({ name = "", sequence = "", ctrl, meta, shift }: NodeKey): Key {
  if (sequence && dropControls(sequence) === sequence && !/[\t\n]/.test(sequence))
    return { name: sequence === " " ? "Space" : sequence, text: sequence, sequence };
  if (name === "escape") return { name: "Escape", text: "", sequence };
  const isNamed = name.length > 1;
  const letter = ctrl ? name : sequence.slice(-1);
  const base = isNamed ? (NAMES[name] ?? name.charAt(0).toUpperCase() + name.slice(1)) : letter;
  const modifiers = `${ctrl ? "Ctrl-" : ""}${meta ? "Alt-" : ""}${shift && isNamed ? "Shift-" : ""}`;
  return { name: modifiers + base, text: "", sequence };
}
