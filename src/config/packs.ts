import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import * as v from "valibot";
import { shippedFile } from "./folders.ts";
import { type Pack, packSchema } from "./pack-schema.ts";

/** What helpv knows about particular tools, by program name. */
export class Packs {
  readonly #folder: string;
  readonly #files = new Map<string, Pack>();
  #names: string[] | undefined;
  #byProgram: Map<string, Pack> | undefined;

  constructor(folder: string = shippedFile("index", "packs")) {
    this.#folder = folder;
  }

  get(program: string): Pack | undefined {
    if (!this.#fileNames().includes(program)) return this.all().get(program);
    const pack = this.#read(program);
    return pack.programs.includes(program) ? pack : undefined;
  }

  all(): Map<string, Pack> {
    this.#byProgram ??= new Map(
      this.#fileNames()
        .map((name) => this.#read(name))
        .flatMap((pack) => pack.programs.map((program) => [program, pack] as const)),
    );
    return this.#byProgram;
  }

  #fileNames(): string[] {
    this.#names ??= readdirSync(this.#folder).map((file) => basename(file, ".json"));
    return this.#names;
  }

  #read(name: string): Pack {
    let pack = this.#files.get(name);
    if (!pack) {
      pack = v.parse(packSchema, JSON.parse(readFileSync(join(this.#folder, `${name}.json`), "utf8")));
      if (pack.programs.length === 0) pack.programs = [name];
      this.#files.set(name, pack);
    }
    return pack;
  }
}
