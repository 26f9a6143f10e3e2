import type { Readable, Writable } from "node:stream";
import type { Env } from "../config/folders.ts";

export type Output = Writable & { isTTY?: boolean; columns?: number; rows?: number };
export type Input = Readable & { isTTY?: boolean; setRawMode?: (isRaw: boolean) => unknown };

/** All that a command knows of the process around it, so that a test can run one in memory. */
export type Context = {
  stdin: Input;
  stdout: Output;
  stderr: Output;
  env: Env;
  cwd: string;
  /** Aborted by Ctrl-C, SIGTERM and SIGHUP. */
  signal: AbortSignal;
};
