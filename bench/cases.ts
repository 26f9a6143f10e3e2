import { readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hash } from "../src/pages/tool.ts";
import { openWorkspace, type Workspace } from "../src/pages/workspace.ts";

type Target = { command: string; flags: string[] };

/** A question, and the option that answers it. With no flags, the command itself does. */
export type Case = Target & { question: string; also?: Target[] };

export const SCOPES = ["page", "tool", "machine"] as const;
export type Scope = (typeof SCOPES)[number];

/** `half` splits by command, so that nothing tuned on one page is tested on it. */
export function readCases(file: string, scope: Scope, half?: string): Case[] {
  const cases = readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .map((line): Case => JSON.parse(line));
  const halfOf = ({ command }: Case): string => (Number.parseInt(hash(command).slice(-3), 36) % 2 ? "tune" : "test");
  const fits = ({ command, flags }: Case): boolean =>
    ({ page: flags.length > 0, tool: command.includes(" "), machine: true })[scope];
  return cases.filter((one) => fits(one) && (!half || halfOf(one) === half));
}

export function scopeOf({ command }: Case, scope: Scope): string[] | undefined {
  return { page: command.split(" "), tool: command.split(" ").slice(0, 1), machine: undefined }[scope];
}

/** Each scope has a cache of its own, kept between runs, so that `machine` never sees an indexed tool. */
export function benchWorkspace(scope: Scope): Promise<Workspace> {
  const folder = join(tmpdir(), "helpv-bench", scope === "machine" ? "machine" : "scoped");
  const env = { ...process.env, XDG_CONFIG_HOME: folder, XDG_STATE_HOME: folder, XDG_CACHE_HOME: folder };
  return openWorkspace({ env, cwd: tmpdir(), timeoutMs: 60_000 });
}

/** Makes the test of whether a result answers a case. An alias of the right command counts, and so does an inherited option. */
export async function judgeFor(workspace: Workspace, wanted: Case): Promise<(result: Target) => boolean> {
  const targets = await Promise.all(
    [wanted, ...(wanted.also ?? [])].map(async ({ command, flags }) => {
      const page = await workspace.pages.find(command.split(" "), { access: "named" });
      return {
        flags,
        names: [command, ...(page?.spec.aliases ?? [])],
        parents: page?.inherited.map((parent) => parent.command) ?? [],
      };
    }),
  );
  return ({ command, flags }) =>
    targets.some((target) => {
      const isWithin = target.names.some((name) => `${command} `.startsWith(`${name} `));
      if (target.flags.length === 0) return isWithin;
      return (isWithin || target.parents.includes(command)) && flags.some((flag) => target.flags.includes(flag));
    });
}

export function figures(ranks: number[]): string {
  const share = (test: (rank: number) => boolean): string =>
    ((100 * ranks.filter(test).length) / ranks.length).toFixed(1);
  return `top-1 ${share((rank) => rank === 0)}, top-5 ${share((rank) => rank >= 0 && rank < 5)} of ${ranks.length}`;
}
