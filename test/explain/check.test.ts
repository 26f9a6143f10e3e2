import { expect, test } from "vitest";
import { withTools } from "./scene.ts";

test.for([
  ["press --qiuet a b", "unknown_option", "--qiuet", "--quiet"],
  ["press --no-duplex a b", "unknown_option", "--no-duplex", "--duplex"],
  ["press --pro a b", "unknown_option", "--pro", "--proof"],
  ["shop order --customer a --urg", "unknown_option", "--urg", "--urgent"],
  ["shop odrer --customer a", "unknown_subcommand", "odrer", "order"],
  ["press a b --copies", "missing_value", "--copies", undefined],
  ["press --ink blakc a b", "invalid_choice", "blakc", "black"],
  ["press -n lots a b", "invalid_value", "lots", undefined],
  ["press --dpi=9000 a b", "invalid_value", "9000", undefined],
  ["shop order --urgent", "missing_option", "shop order --urgent", "--customer"],
  ["press -d a", "missing_argument", "press -d a", undefined],
  ["press a 'b", "syntax", "'", undefined],
])("%s is %s", async ([line, kind, text, suggestion]) => {
  const { valid, problems } = await withTools().check(line);
  expect(valid).toBe(false);
  expect(problems.map((problem) => [problem.kind, problem.text, problem.suggestion])).toEqual([
    [kind, text, suggestion],
  ]);
});

test.for([
  "press --dup --no-trim --ink=RED,black -n2k a b",
  'press -n "$n" --ink "$ink" a b',
  "press $files",
  "press *.plate",
  'press "$@"',
  "press --help",
  "shop order --help",
  "xargs press -n {} a",
  "press -- --qiuet -z",
  "press a < pages",
  "shop order -h",
  "shop a=b order --customer a",
])("%s is right", async (line) => {
  expect(await withTools().check(line)).toMatchObject({ valid: true, problems: [] });
});

test.for([
  ["press --dry a b", /does mention it/],
  ["press -5 a b", /may be a number/],
  ["nosuchtool --x", /not installed/],
  ["./local.sh --x", /not an installed command/],
  ["ssh host press --qiuet a b", /where the tool may differ/],
  ['sh -c "press --qiuet $rest"', /put together when the line runs/],
  ["#!/usr/bin/env zsh\nfor x (a b) press $x", /script is for zsh/],
  ["press --proof never a", /write --proof=never/],
  ["press –q a b", /typographic dash/],
  ["press -q \\ \n a b", /A space follows/],
  ["press a b <<E\nE \npress --qiuet", /No line holds just E/],
  ["press “a a” b", /typographic quotes/],
] as const)("%j passes with a notice", async ([line, notice]) => {
  const { valid, notices } = await withTools().check(line);
  expect(valid).toBe(true);
  expect(notices).toContainEqual(expect.objectContaining({ message: expect.stringMatching(notice) }));
});

test("a plug-in on the PATH is not an unknown subcommand, and is not run", async () => {
  const { user, check } = withTools();
  user.script("shop-deliver", "");
  expect((await check("shop deliver --fast", "--run-help")).valid).toBe(true);
  expect(user.calls()).toEqual(["shop --help"]);
});

test("a problem is shown at its line and column, and the status is 1", async () => {
  const { user } = withTools();
  const input = "#!/bin/sh\r\nif true; then\r\n\tpress --qiuet a b\r\nfi\r\n";
  expect(await user.run(["check", "-"], { input })).toMatchObject({
    status: 1,
    stdout: `3:8: The help of press has no option --qiuet. Did you mean --quiet?
  press --qiuet a b
        ^^^^^^^
1 problem
`,
  });
});

test("notices go to stderr, and leave the status 0", async () => {
  const { status, stdout, stderr } = await withTools().user.run(["check", "nosuchtool -x"]);
  expect([status, stdout]).toEqual([0, "No problems found.\n"]);
  expect(stderr).toMatch(/^1:1: note: nosuchtool is not installed/);
});

test.for([
  ["press a page --style page --fonts folder -o new", []],
  ["press a gone", ["missing_path gone"]],
  ["press --style=gone a page", ["missing_path gone"]],
  ["press --style folder --fonts page a page", ["wrong_path_kind folder", "wrong_path_kind page"]],
  ["press a page < gone > new", ["missing_path gone"]],
  ["press a ~/cwd/page ~/gone", ["missing_path ~/gone"]],
  ["press a - $file *.txt", []],
  ["press a page -o new && press a new", []],
  ["[ -f gone ] && press a gone", []],
  ["cd folder; press a gone", []],
  ["ssh host 'press a gone < gone'", []],
] as const)("--paths on %s", async ([line, expected]) => {
  const { user, check } = withTools();
  user.write("cwd/page", "");
  user.write("cwd/folder/inside", "");
  expect((await check(line, "--paths")).problems.map(({ kind, text }) => `${kind} ${text}`)).toEqual(expected);
  expect((await check(line)).valid).toBe(true);
});
