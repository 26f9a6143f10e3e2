import { dropControls } from "../../sources/clean.ts";

const REASONING_TAG = /<(\/?)(?:think|thinking|thought|reasoning)>/i;
const UNFINISHED_TAG = /<\/?[a-z]{0,9}$/i;
// Shorter keys are stand-ins such as "none", which local servers take and an answer may well hold.
const MIN_KEY_LENGTH = 8;

export function withoutKey(text: string, key: string | undefined): string {
  return key && key.length >= MIN_KEY_LENGTH ? text.replaceAll(key, "[key]") : text;
}

/** Turns a model's chunks into text that is safe to show, however a tag, an escape code or the key is split among them. */
export class VisibleText {
  readonly #key: string | undefined;
  #unread = "";
  #isReasoning = false;
  #line = "";
  #shownOfLine = 0;
  #text = "";

  constructor(key?: string) {
    this.#key = key;
  }

  get text(): string {
    return this.#text.trim();
  }

  /** Of what was shown and what is held back. */
  get length(): number {
    return this.#text.length + this.#line.length - this.#shownOfLine;
  }

  /** Returns what can be shown now. */
  push(chunk: string): string {
    this.#unread += chunk;
    let shown = "";
    for (let tag = REASONING_TAG.exec(this.#unread); tag; tag = REASONING_TAG.exec(this.#unread)) {
      shown += this.#read(tag.index);
      this.#unread = this.#unread.slice(tag[0].length);
      // Some servers send the opening tag as a part of the prompt, so all that came so far was reasoning.
      if (tag[1] && !this.#isReasoning) [shown, this.#text, this.#line, this.#shownOfLine] = ["", "", "", 0];
      this.#isReasoning = !tag[1];
    }
    return shown + this.#read(UNFINISHED_TAG.exec(this.#unread)?.index ?? this.#unread.length);
  }

  /** Returns what was held back. */
  end(): string {
    return this.#read(this.#unread.length) + this.#show(this.#clean(this.#line));
  }

  #read(length: number): string {
    const text = this.#unread.slice(0, length);
    this.#unread = this.#unread.slice(length);
    if (this.#isReasoning) return "";
    const lines = (this.#line + text).split("\n");
    this.#line = lines.pop() ?? "";
    let shown = "";
    for (const line of lines) {
      shown += this.#show(`${this.#clean(line)}\n`);
      this.#shownOfLine = 0;
    }
    // The last word waits, since it may turn out to be the key.
    const open = this.#clean(this.#line);
    return shown + this.#show(open.slice(0, open.lastIndexOf(" ") + 1));
  }

  #clean(line: string): string {
    return withoutKey(dropControls(line), this.#key);
  }

  #show(line: string): string {
    const added = line.slice(this.#shownOfLine);
    this.#shownOfLine += added.length;
    const piece = this.#text ? added : added.trimStart();
    this.#text += piece;
    return piece;
  }
}
