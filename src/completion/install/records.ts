import { join } from "node:path";
import * as v from "valibot";
import { VersionedFile } from "../../store/versioned-file.ts";
import { SHELLS } from "../shells.ts";
import type { Placed } from "./wiring.ts";

const schema = v.object({
  scripts: v.array(v.object({ shell: v.picklist(SHELLS), tool: v.string(), file: v.string() })),
});

/** The scripts that `--install` wrote, wherever they are. */
export class Records {
  readonly #file: VersionedFile<{ scripts: Placed[] }>;

  constructor(stateFolder: string) {
    this.#file = new VersionedFile(join(stateFolder, "completions.json"), 1, (value) => v.is(schema, value));
  }

  all(): Placed[] {
    return this.#file.read()?.scripts ?? [];
  }

  async add(placed: Placed): Promise<void> {
    if (!this.all().some(({ file }) => file === placed.file))
      await this.#file.write({ scripts: [...this.all(), placed] });
  }

  async remove(placed: Placed): Promise<void> {
    const scripts = this.all().filter(({ file }) => file !== placed.file);
    if (scripts.length < this.all().length) await this.#file.write({ scripts });
  }
}
