import { existsSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import fc from "fast-check";
import { expect, test } from "vitest";
import { quote } from "../../src/completion/quote.ts";
import { rowsOf } from "../../src/completion/rows.ts";
import { completionScript, ownCompletionScript } from "../../src/completion/script.ts";
import { SHELLS } from "../../src/completion/shells.ts";
import type { Spec } from "../../src/parse/spec.ts";
import { lacks } from "../support/programs.ts";
import { newUser } from "../support/user.ts";
import { TEA } from "./tea.ts";

const EMPTY = { summary: "", usage: [], options: [], subcommands: [], arguments: [], environment: [], examples: [] };
const specOf = (parts: Partial<Spec>): Spec => ({ command: "tea", ...EMPTY, topics: [], aliases: [], ...parts });

const PRINTERS = [
  ["bash", "bash", (word: string) => `printf '%s\\n' ${word}`],
  ["zsh", "zsh", (word: string) => `print -r -- ${word}`],
  ["fish", "fish", (word: string) => `printf '%s\\n' ${word}`],
  ["elvish", "elvish", (word: string) => `echo ${word}`],
  ["nushell", "nu", (word: string) => `print ${word}`],
  ["powershell", "pwsh", (word: string) => `Write-Output ${word}`],
] as const;

for (const [shell, program, print] of PRINTERS) {
  test.skipIf(lacks(program))(`${shell} reads any quoted text back as it was`, async () => {
    const user = newUser();
    const piece = fc.constantFrom(..."'\"`\\$(){}[]#!*;|&<>’% a", "$(touch marker)", "\\n", "''");
    const texts = fc.sample(fc.string({ unit: piece, minLength: 1 }), { seed: 7, numRuns: 300 });
    const file = user.write("print.ps1", texts.map((text) => `${print(quote(shell, text))}\n`).join(""));
    const { stdout } = await execa(program, [file], { cwd: user.cwd, env: user.env, extendEnv: false });
    expect(stdout.split("\n")).toEqual(texts);
    expect(existsSync(join(user.cwd, "marker"))).toBe(false);
  });
}

test("a description is one line of text, and a name that is not a plain word is left out", () => {
  const options = [
    { flags: ["--a"], description: "one\n--false\tcandidate\x1b[2J" },
    { flags: ["--$(touch marker)", "--b c"], description: "" },
  ];
  expect(rowsOf(specOf({ options }))).toMatchObject([{ word: "--a", description: "one --false candidate" }]);
});

test("help text that looks like a placeholder is not filled in", () => {
  const spec = specOf({ options: [{ flags: ["--a"], description: "__COMMAND__ $& __ID__" }] });
  expect(completionScript("bash", spec)).toContain("__COMMAND__ $& __ID__");
});

test("tools with like names get functions of their own", () => {
  const functionOf = (command: string) =>
    /^complete -F (\S+)/m.exec(completionScript("bash", specOf({ command })))?.[1];
  expect(new Set(["a-b", "a_b", "a.b", "A-b"].map(functionOf)).size).toBe(4);
});

test("no script evaluates text, and bash's needs nothing that 3.2 lacks and no other program", () => {
  const spec = specOf({});
  for (const shell of SHELLS) {
    expect(completionScript(shell, spec) + ownCompletionScript(shell)).not.toMatch(/\beval\b|Invoke-Expression/);
  }
  expect(completionScript("bash", spec)).not.toMatch(
    /mapfile|readarray|(declare|local) -[Ang]|,,\}|\^\^\}|\[-1\]|;;?&|\|&|&>>|compgen -W|\b(head|tail|sed|awk|grep)\b/,
  );
});

test("PowerShell's script is ASCII, and writes a tab with a backtick", () => {
  const script = completionScript("powershell", specOf({ options: [{ flags: ["--a"], description: "it’s a\\b" }] }));
  expect(script).toMatch(/^[\n -~]*$/);
  expect(script).toContain("it\\u2019s a\\u005cb");
  expect(script).not.toContain("\\t");
});

test("generate completion prints, saves, and explains wrong usage", async () => {
  const user = newUser();
  user.tool("tea", TEA);
  const generate = (...args: string[]) => user.run(["generate", "completion", ...args]);
  expect((await generate("/bin/zsh", "tea")).stdout).toMatch(/^#compdef tea\n[\s\S]*--watts/);
  expect((await generate("zsh", "tea", "--depth", "1")).stdout).not.toContain("--watts");
  expect(await generate("fish", "tea", "--output", "tea.fish")).toMatchObject({ status: 0, stdout: "" });
  expect(existsSync(join(user.cwd, "tea.fish"))).toBe(true);
  expect(await generate("tcsh", "tea")).toMatchObject({ status: 2, stderr: expect.stringContaining("bash, zsh") });
  expect(await generate("bash", "tea brew")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("whole tool"),
  });
  expect(await generate("bash", "tea", "--path", "x")).toMatchObject({ status: 2 });
  expect(await generate("bash", "tea", "--install", "--uninstall")).toMatchObject({ status: 2 });
});
