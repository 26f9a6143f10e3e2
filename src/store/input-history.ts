import { mkdirSync, rmdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { hasCode, systemCodeOf } from "../errors.ts";
import { VersionedFile } from "./versioned-file.ts";

export const MAX_HISTORY_LINES = 1000;
const MAX_LINE_LENGTH = 2000;
// A write takes milliseconds, so a lock this old was left by a process that died.
const STALE_LOCK_MS = 3000;

type Content = { lines: string[] };

/** What the user typed at the prompt, kept across runs. A fault is reported once, and the prompt goes on. */
export class InputHistory {
  readonly #file: VersionedFile<Content>;
  #onFault: ((message: string) => void) | undefined;
  #lines: string[];

  constructor(stateFolder: string, onFault: (message: string) => void) {
    this.#file = new VersionedFile(
      join(stateFolder, "history.json"),
      1,
      (value): value is Content =>
        "lines" in value && Array.isArray(value.lines) && value.lines.every((line) => typeof line === "string"),
    );
    this.#onFault = onFault;
    this.#lines = this.#read();
  }

  /** The latest first. Another REPL's lines join them at the next start. */
  get lines(): string[] {
    return this.#lines;
  }

  /** As in a shell, a line that starts with a space is not kept. */
  async add(line: string): Promise<void> {
    if (!/^\S/.test(line) || line.length > MAX_LINE_LENGTH) return;
    const including = (lines: string[]): string[] =>
      [line, ...lines.filter((other) => other !== line)].slice(0, MAX_HISTORY_LINES);
    this.#lines = including(this.#lines);
    try {
      await whileLocked(`${this.#file.path}.lock`, () => this.#file.write({ lines: including(this.#read()) }));
    } catch (error) {
      this.#report(error);
    }
  }

  #read(): string[] {
    try {
      return this.#file.read()?.lines ?? [];
    } catch (error) {
      this.#report(error);
      return [];
    }
  }

  #report(error: unknown): void {
    if (!hasCode(error, "io")) throw error;
    this.#onFault?.(`Input history: ${error.message} ${error.hint}`);
    this.#onFault = undefined;
  }
}

/** Making a folder is atomic on every file system, which makes it a lock between processes. */
async function whileLocked(lock: string, work: () => Promise<void>): Promise<void> {
  while (isHeldElsewhere(lock)) await sleep(10);
  try {
    await work();
  } finally {
    unlock(lock);
  }
}

function isHeldElsewhere(lock: string): boolean {
  try {
    mkdirSync(dirname(lock), { recursive: true, mode: 0o700 });
    mkdirSync(lock);
    return false;
  } catch (error) {
    // Whatever else stops the lock stops the write too, which names the cause.
    if (systemCodeOf(error) !== "EEXIST" || !statSync(dirname(lock)).isDirectory()) return false;
    const lockedAt = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    return Math.abs(Date.now() - lockedAt) < STALE_LOCK_MS || unlock(lock);
  }
}

function unlock(lock: string): boolean {
  try {
    rmdirSync(lock);
    return true;
  } catch {
    return false;
  }
}
