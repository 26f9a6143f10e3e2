import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const BIN = join(import.meta.dirname, "../dist/helpv.js");

const scratch = mkdtempSync(join(tmpdir(), "helpv-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** The environment of a new user: nothing cached, and nothing configured. */
export function newEnvironment(): NodeJS.ProcessEnv {
  const folder = mkdtempSync(join(scratch, "user-"));
  const xdg = ["CACHE", "CONFIG", "DATA", "STATE"].map((kind) => [`XDG_${kind}_HOME`, join(folder, kind)]);
  // Extra certificates slow every start of Node, the reference's too, which would flatter the ratios.
  const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
  return { ...env, ...Object.fromEntries(xdg), AWS_PAGER: "", AWS_EC2_METADATA_DISABLED: "true" };
}

/** The milliseconds that a whole process takes. It has to succeed. */
export async function time([file = "", ...args]: string[], env: NodeJS.ProcessEnv): Promise<number> {
  const started = performance.now();
  const child = spawn(file, args, { env, cwd: scratch, stdio: ["ignore", "pipe", "ignore"] });
  child.stdout.resume();
  const [status] = await once(child, "close");
  if (status !== 0) throw new Error(`${[file, ...args].join(" ")} exited with ${status}`);
  return performance.now() - started;
}

export const helpv = (...args: string[]): string[] => [process.execPath, BIN, ...args];

/** Runs helpv once, and gives its time and the most memory that it held. */
export async function measure(args: string[], env: NodeJS.ProcessEnv): Promise<{ ms: number; megabytes: number }> {
  const file = join(scratch, "peak");
  const report = `import { writeFileSync } from "node:fs";
    process.on("exit", () => writeFileSync(${JSON.stringify(file)}, String(process.resourceUsage().maxRSS)));`;
  const ms = await time(
    [process.execPath, "--import", `data:text/javascript,${encodeURIComponent(report)}`, BIN, ...args],
    env,
  );
  return { ms, megabytes: Math.round(Number(readFileSync(file, "utf8")) / 1024) };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export async function repeat(times: number, work: () => Promise<number>): Promise<number[]> {
  const results: number[] = [];
  while (results.length < times) results.push(await work());
  return results;
}
