import {
  accessSync,
  constants,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { HelpvError, messageOf, systemCodeOf } from "../../errors.ts";

const MAX_BYTES = 64e6;
const MAX_LINKS = 40;

/** Undefined where there is no such file. */
export function readBytes(file: string): Buffer | undefined {
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new Error("it is not a file");
    if (stats.size > MAX_BYTES) throw new Error("it is larger than 64 MB");
    return readFileSync(file);
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes(systemCodeOf(error) ?? "")) return undefined;
    throw failure("read", file, error);
  }
}

/** Replaces a file atomically. A link stays a link, and the file keeps its mode and owner. */
export async function replaceFile(file: string, content: string | Buffer): Promise<void> {
  const { default: writeFileAtomic } = await import("write-file-atomic");
  try {
    const target = followLinks(file);
    // A rename would go past a file that its owner made read-only.
    if (statSync(target, { throwIfNoEntry: false })) accessSync(target, constants.W_OK);
    mkdirSync(dirname(target), { recursive: true });
    writeFileAtomic.sync(target, content);
  } catch (error) {
    throw failure("write", file, error);
  }
}

/** Removes what `replaceFile` made: where a link leads, and not the link. */
export function removeFile(file: string): void {
  try {
    rmSync(followLinks(file), { force: true });
  } catch (error) {
    throw failure("remove", file, error);
  }
}

export function failure(verb: string, file: string, error: unknown): HelpvError {
  const hint = "Check the file, its folder and their permissions.";
  return new HelpvError("io", `Cannot ${verb} ${file}: ${messageOf(error)}.`, hint, { cause: error });
}

/** Unlike `realpath`, this also follows a link to a file that is not there yet. */
function followLinks(file: string): string {
  let target = file;
  for (let hops = 0; hops < MAX_LINKS && lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink(); hops++) {
    target = resolve(realpathSync(dirname(target)), readlinkSync(target));
  }
  return target;
}
