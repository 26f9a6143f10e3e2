import { existsSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lastCommand } from "../../src/completion/last-command.ts";
import { newUser, type User } from "../support/user.ts";
import { TEA } from "./tea.ts";

async function namesAfter(user: User, words: string[]) {
  const { stdout, stderr, status } = await user.run(["__complete", ...words], { env: { PATH: user.bin } });
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  return stdout
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("\t")[0] || `<${line.trim()}>`);
}

const CASES: [words: string[], names: string[]][] = [
  [["expl"], ["explain"]],
  [["__"], []],
  [["te"], ["tea"]],
  [["--", "ex"], []],
  [
    ["--json", "cache", ""],
    ["info", "clear"],
  ],
  [["cache", "clear", "t"], ["tea"]],
  [
    ["init", ""],
    ["bash", "zsh", "fish"],
  ],
  [["generate", "completion", "bash", "t"], ["tea"]],
  [["generate", "completion", "bash", "tea", ""], []],
  [["generate", "docs", "markdown", "tea", "k"], ["kettle"]],
  [["--color", "n"], ["never"]],
  [["ask", "--li"], ["--limit"]],
  [["ask", "--js"], ["--json"]],
  [["--json", "ask", "--js"], []],
  [["--cache-dir", ""], ["<folders>"]],
  [["ask", "how", ""], []],
  [
    ["tea", ""],
    ["brew", "kettle", "list", "pot:warm"],
  ],
  [
    ["tea", "kettle", ""],
    ["list", "fill"],
  ],
  [["tea", "cache", ""], []],
  [["--timeout", "3", "tea", "k"], ["kettle"]],
  [["spec", "--depth", "1", "tea", "b"], ["brew"]],
  [["ask", "--in", "t"], ["tea"]],
  [["ask", "--in=tea k"], ["--in=tea kettle"]],
  [
    ["search", "--in", "tea kettle "],
    ["tea kettle list", "tea kettle fill"],
  ],
  [["explain", "t"], ["tea"]],
  [["explain", "--no-l"], ["--no-llm"]],
  [
    ["explain", "tea", "brew", "--m"],
    ["--mode", "--milk"],
  ],
  [["explain", "tea", "brew", "--recipe", ""], ["<files>"]],
  [["explain", "tea b -m fast --m"], ["tea b -m fast --milk"]],
  [["check", "a | sudo -u me X=1 tea brew --mode=s"], ["a | sudo -u me X=1 tea brew --mode=slow"]],
  [["explain", "nohup t"], ["nohup tea"]],
];

test("candidates follow the definitions and the cache, and nothing is run", async () => {
  const user = newUser();
  user.tool("tea", TEA);
  await user.run(["spec", "tea", "--depth", "2"]);
  const calls = user.calls();
  for (const [words, names] of CASES) expect.soft(await namesAfter(user, words), words.join(" ")).toEqual(names);
  expect(user.calls()).toEqual(calls);
  expect((await user.run(["__complete", "tea", "ke"])).stdout).toBe("kettle\tLook after the kettle\n");
});

test("visited tools come first", async () => {
  const user = newUser();
  for (const name of ["zeal", "zest"]) user.tool(name, TEA);
  await (await user.workspace()).visits.record("zest brew");
  expect(await namesAfter(user, ["ze"])).toEqual(["zest", "zeal"]);
});

test("a tool that was never read is not run, and no cache is made", async () => {
  const user = newUser();
  user.tool("tea", TEA);
  expect(await namesAfter(user, ["tea", ""])).toEqual([]);
  expect(user.calls()).toEqual([]);
  expect(existsSync(join(user.home, ".cache"))).toBe(false);
});

test("a broken config, cache or history still gives what is known", async () => {
  const user = newUser();
  user.tool("tea", TEA);
  user.config("[[[");
  user.write(".cache/helpv/cache-v1.sqlite", "not a database");
  user.write(".local/state/helpv/visits.json", "{");
  expect(await namesAfter(user, ["te"])).toEqual(["tea"]);
  expect(await namesAfter(user, ["tea", ""])).toEqual([]);
  expect(await namesAfter(user, [])).toContain("explain");
  expect(await namesAfter(user, ["explain", "x".repeat(200_000)])).toEqual([]);
});

test("COMPLETE prints the same script, but only for a bare helpv", async () => {
  const user = newUser();
  const env = { COMPLETE: "bash" };
  expect((await user.spawn([], { env })).stdout).toBe((await user.run(["completions", "bash"])).stdout.trimEnd());
  expect((await user.run(["config", "path"], { env })).stdout).toContain("config.toml");
});

test.each([
  ["git log | grep -", ["grep"], "-"],
  ["if X=1 tar 'a b' 2>&1 >out ", ["tar", "a b"], ""],
  ["echo $(date -", ["date"], "-"],
  ["ls `pwd` $(pwd) -", ["ls", "…", "…"], "-"],
  ["cp a \\\n  b -", ["cp", "a", "b"], "-"],
  ['say "a | b', ["say"], '"a | b'],
])("the last command of %j", (line, words, current) => {
  expect(lastCommand(line)).toEqual({ words, current });
});

test("the word being typed is always the end of the line", () => {
  const line = fc.string({ unit: fc.constantFrom(..."a- '\"\\$()`|&<>;\n=") });
  const holds = (text: string) => text.endsWith(lastCommand(text).current);
  fc.assert(fc.property(line, holds), { seed: 7, numRuns: 2000 });
});
