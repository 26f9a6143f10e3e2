import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Readable, Writable } from "node:stream";
import { execa } from "execa";
import { onTestFinished } from "vitest";
import { main } from "../../src/cli/main.ts";
import { openWorkspace } from "../../src/pages/workspace.ts";

export const BIN = join(import.meta.dirname, "../../dist/helpv.js");

type RunOptions = { input?: string; env?: Record<string, string | undefined>; signal?: AbortSignal };

/** A new user, for one test: an empty home, no key, no man pages but its own, and its `bin` first on the PATH. */
export function newUser({ systemManuals = false } = {}) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), "helpv-test-")));
  const [bin, cwd, man, tmp] = ["bin", "cwd", "man", "tmp"].map((name) => join(home, name));
  for (const folder of [bin, cwd, man, tmp]) mkdirSync(folder);
  onTestFinished(() => rmSync(home, { recursive: true, force: true, maxRetries: 3 }));
  const env: Record<string, string> = {
    HOME: home,
    PATH: `${bin}:${process.env.PATH}`,
    MANPATH: systemManuals ? `${man}:` : man,
    TMPDIR: tmp,
    LANG: "C.UTF-8",
  };
  const log = join(home, "calls");

  /** Writes a file below the home folder, and returns its path. */
  function write(path: string, content: string | Uint8Array, mode = 0o644) {
    const file = join(home, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content, { mode });
    return file;
  }

  /** Installs a stand-in program: a shell script that logs its call, then runs `body`. */
  const script = (name: string, body: string) =>
    write(`bin/${name}`, `#!/bin/sh\necho "${name} $*" >>'${log}'\n${body}\n`, 0o755);

  /** Installs a stand-in that prints help. Keys are the arguments that print each text: `{ "--help": …, "push --help": … }`. */
  function tool(name: string, helps: string | Record<string, string>) {
    const cases = Object.entries(typeof helps === "string" ? { "--help": helps } : helps).map(
      ([args, text], index) => `'${args}') cat '${write(`help/${name}/${index}`, `${text}\n`)}';;`,
    );
    return script(name, `case "$*" in\n${cases.join("\n")}\n*) echo "error: unknown arguments" >&2; exit 2;;\nesac`);
  }

  /** Runs a command line in memory. */
  async function run(args: string[], options: RunOptions = {}) {
    const seen = { stdout: "", stderr: "" };
    const collect = (name: keyof typeof seen) =>
      new Writable({
        write(chunk, _, done) {
          seen[name] += chunk;
          done();
        },
      });
    const status = await main(args, {
      stdin: Readable.from([Buffer.from(options.input ?? "")]),
      stdout: collect("stdout"),
      stderr: collect("stderr"),
      env: { ...env, ...options.env },
      cwd,
      signal: options.signal ?? new AbortController().signal,
    });
    return { ...seen, status };
  }

  return {
    home,
    bin,
    cwd,
    tmp,
    env,
    write,
    script,
    tool,
    run,
    json: async (args: string[], options?: RunOptions) => JSON.parse((await run(["--json", ...args], options)).stdout),
    /** Installs a man page in section 1, from its roff source. */
    manual: (name: string, roff: string) => write(`man/man1/${name}.1`, roff),
    config: (toml: string | Uint8Array) => write(".config/helpv/config.toml", toml),
    /** Every call of a stand-in so far, as "name arguments". */
    calls: () => (existsSync(log) ? readFileSync(log, "utf8").trim().split("\n") : []).map((call) => call.trim()),
    /** Runs the built bundle as a real process. */
    spawn: (args: string[], options: RunOptions = {}) =>
      execa(process.execPath, [BIN, ...args], {
        cwd,
        env: { ...env, ...options.env },
        extendEnv: false,
        input: options.input ?? "",
        reject: false,
      }),
    async workspace() {
      const workspace = await openWorkspace({ env, cwd });
      onTestFinished(() => workspace.cache.close());
      return workspace;
    },
  };
}

export type User = ReturnType<typeof newUser>;
