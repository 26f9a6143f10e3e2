import { mkdirSync, readFileSync, renameSync } from "node:fs";
import { dirname } from "node:path";
import { HelpvError, messageOf, systemCodeOf } from "../errors.ts";

/** A JSON file of the user's own, `{ "version": N, … }`, readable by the user alone and replaced atomically. */
export class VersionedFile<Content extends object> {
  readonly path: string;
  readonly #version: number;
  readonly #isContent: (value: object) => value is Content;

  constructor(path: string, version: number, isContent: (value: object) => value is Content) {
    this.path = path;
    this.#version = version;
    this.#isContent = isContent;
  }

  /** Undefined when there is no file yet. Throws for one that is damaged, or from a later release. */
  read(): Content | undefined {
    const found = this.#inspect();
    if (found === "missing") return undefined;
    if (found === "damaged") throw new HelpvError("io", `${this.path} is damaged.`, "Mend it, or move it away.");
    return found;
  }

  /** Never destroys what it cannot read: a damaged file is set aside, and a later release's is refused. */
  async write(content: Content): Promise<void> {
    const isDamaged = this.#inspect() === "damaged";
    const { default: writeFileAtomic } = await import("write-file-atomic");
    try {
      mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      if (isDamaged) renameSync(this.path, `${this.path}.damaged-${Date.now()}`);
      writeFileAtomic.sync(this.path, `${JSON.stringify({ ...content, version: this.#version })}\n`, { mode: 0o600 });
    } catch (error) {
      throw new HelpvError("io", `Cannot write ${this.path}: ${messageOf(error)}.`, "Check the disk and the folder.");
    }
  }

  #inspect(): Content | "missing" | "damaged" {
    let value: unknown;
    try {
      value = JSON.parse(readFileSync(this.path, "utf8"));
    } catch (error) {
      if (error instanceof SyntaxError) return "damaged";
      if (["ENOENT", "ENOTDIR"].includes(systemCodeOf(error) ?? "")) return "missing";
      throw new HelpvError("io", `Cannot read ${this.path}: ${messageOf(error)}.`, "Check its permissions.");
    }
    if (typeof value !== "object" || value === null || !("version" in value)) return "damaged";
    if (Number(value.version) > this.#version) {
      throw new HelpvError("io", `${this.path} was written by a later helpv.`, "Upgrade helpv to read it.");
    }
    return this.#isContent(value) ? value : "damaged";
  }
}
