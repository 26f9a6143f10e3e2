import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { kill } from "node:process";
import { execa } from "execa";
import type { Env } from "../../config/folders.ts";
import { HelpvError, messageOf } from "../../errors.ts";
import { locateProgram } from "../../sources/locate.ts";
import { flatten, type Message, type ProgramModel, SET_UP } from "./model.ts";

/** Streams what a program prints for the prompt on its stdin. It runs with no shell and no terminal. */
export async function* askProgram(
  { command: [name = "", ...args] }: ProgramModel,
  messages: Message[],
  env: Env,
  signal: AbortSignal,
): AsyncGenerator<string> {
  const file = locateProgram(name, env);
  if (!file) throw new HelpvError("model", `The model's program, ${name}, is not installed.`, SET_UP);
  // A coding agent reads the folder that it starts in, and obeys the instructions there.
  const cwd = await mkdtemp(join(tmpdir(), "helpv-model-")).catch((error: unknown) => {
    throw new HelpvError("model", `Cannot make a folder for ${name}: ${messageOf(error)}`, "Check TMPDIR.");
  });
  const child = execa(file, args, {
    cwd,
    env,
    extendEnv: false,
    input: flatten(messages),
    detached: true,
    reject: false,
    buffer: false,
  });
  const stop = (): void => {
    try {
      if (child.pid) kill(-child.pid, "SIGKILL");
    } catch {
      child.kill("SIGKILL");
    }
  };
  let complaint = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    complaint = (complaint + text).slice(-2000);
  });
  // What it leaves running would hold the pipe open.
  child.once("exit", stop);
  signal.addEventListener("abort", stop);
  try {
    signal.throwIfAborted();
    yield* child.stdout.setEncoding("utf8");
    const { exitCode } = await child;
    const lastLine = complaint.trim().split("\n").at(-1);
    const ending = exitCode === undefined ? "did not run to its end" : `exited with status ${exitCode}`;
    if (exitCode !== 0) throw new HelpvError("model", `${name} ${ending}${lastLine ? `: ${lastLine}` : ""}`);
  } finally {
    signal.removeEventListener("abort", stop);
    stop();
    await rm(cwd, { recursive: true, force: true, maxRetries: 3 });
  }
}
