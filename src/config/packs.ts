import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import * as v from "valibot";
import { shippedFile } from "./folders.ts";
import { type Pack, packSchema } from "./pack-schema.ts";

type PackFile = { data: v.InferInput<typeof packSchema>; programs: string[]; checked?: Pack };

/** What helpv knows about particular tools, by program name. */
export class Packs {
  readonly #folder: string;
  readonly #files = new Map<string, PackFile>();
  #names: string[] | undefined;
  #byProgram: Map<string, Pack> | undefined;

  constructor(folder: string = shippedFile("index", "packs")) {
    this.#folder = folder;
  }

  /** This is on the path of every look-up, so it reads the likeliest file first and checks only the one that it uses. */
  get(program: string): Pack | undefined {
    const names = this.#fileNames();
    const name = [...names.filter((one) => one === program), ...names].find((one) =>
      this.#read(one).programs.includes(program),
    );
    return name === undefined ? undefined : packFor(program, this.#read(name));
  }

  all(): Map<string, Pack> {
    this.#byProgram ??= new Map(
      this.#fileNames()
        .map((name) => this.#read(name))
        .flatMap((file) => file.programs.map((program) => [program, packFor(program, file)] as const)),
    );
    return this.#byProgram;
  }

  #fileNames(): string[] {
    this.#names ??= readdirSync(this.#folder).map((file) => basename(file, ".json"));
    return this.#names;
  }

  #read(name: string): PackFile {
    let file = this.#files.get(name);
    if (!file) {
      const data: PackFile["data"] = JSON.parse(readFileSync(join(this.#folder, `${name}.json`), "utf8"));
      file = { data, programs: data.members ? Object.keys(data.members) : (data.programs ?? [name]) };
      this.#files.set(name, file);
    }
    return file;
  }
}

/** A member gets a pack of its own, with the file's settings and its own purpose. */
function packFor(program: string, file: PackFile): Pack {
  file.checked ??= { ...v.parse(packSchema, { ...file.data, members: {} }), programs: file.programs };
  const member = file.data.members?.[program];
  return member ? { ...file.checked, keywords: [], ...member, programs: [program] } : file.checked;
}
