import { expect, test } from "vitest";
import { says, startModelServer } from "../support/model-server.ts";
import { userWith } from "./setup.ts";

const RC = `#:: Git
# Push without clobbering others
alias gpf='git push --force-with-lease'
alias gs='git status'


alias gs='git status -sb'
# Enter a new folder
mkcd() {
  mkdir "$1" && cd "$1"
}
export EDITOR=$'vi\\e[31m'`;

async function rebuilt() {
  const user = userWith(RC);
  expect((await user.rebuild()).stdout).toBe("Read 1 bash file: 2 aliases, 1 function, 1 export.\n");
  return user;
}

test("list groups by category, then by kind", async () => {
  const user = await rebuilt();
  expect((await user.run(["catalog", "list"])).stdout).toBe(`Git
  gpf  git push --force-with-lease  # Push without clobbering others

Aliases
  gs  git status -sb

Functions
  mkcd  Enter a new folder

Exports
  EDITOR  vi
`);
  expect(await user.entries("list", "--category", "git")).toMatchObject([{ name: "gpf" }]);
});

test("show gives the place, and what is shadowed", async () => {
  expect((await (await rebuilt()).run(["catalog", "show", "gs"])).stdout).toBe(`gs  alias · ~/.bashrc:7
    git status -sb
  Shadows the alias at ~/.bashrc:4: git status
`);
});

test.each([
  ["mcd", "mkcd"],
  ["new folder", "mkcd"],
  ["--force-with-lease", "gpf"],
  ["git status", "gs"],
  ["editor", "EDITOR"],
])("search %s finds %s first", async (query, name) => {
  expect((await (await rebuilt()).entries("search", query))[0].name).toBe(name);
});

test("each dead end names the next step", async () => {
  const before = await userWith(RC).run(["catalog", "list"]);
  expect(before).toMatchObject({ status: 1, stderr: expect.stringContaining("helpv catalog rebuild") });
  const { run } = await rebuilt();
  expect(await run(["catalog", "show", "mkdc"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("`mkcd`"),
  });
  expect(await run(["catalog", "search", "zzz"])).toMatchObject({ status: 1, stdout: "" });
  expect((await run(["catalog", "search", "z".repeat(201)])).status).toBe(2);
  expect(await run(["catalog", "list", "--kind", "x"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("keybind"),
  });
});

const SHIP_HELP =
  "Usage: ship [options]\n\nOptions:\n  -f, --fast      skip the checks\n  --token TEXT    log in with this";

test.each([
  ["an alias", "alias go='ship --fast'", "go"],
  ["a function", "go() {\n  ship --fast\n}", "go"],
  ["a key, by the function that it runs", "go() { ship --fast; }\nbind -x '\"\\C-g\": go'", "^G"],
])("explain reads %s against the help, and never runs it", async (_, rc, name) => {
  const user = userWith(rc);
  user.tool("ship", SHIP_HELP);
  await user.rebuild();
  expect((await user.run(["catalog", "explain", name, "--run-help"])).stdout).toMatch(/--fast +skip the checks/);
  expect(user.calls()).toEqual(["ship --help"]);
});

test("explain expands an alias of the command's own name once", async () => {
  const user = userWith("alias ship='ship --fast'");
  user.tool("ship", SHIP_HELP);
  await user.rebuild();
  const { stdout } = await user.run(["catalog", "explain", "ship", "--run-help"]);
  expect(stdout.match(/skip the checks/g)).toHaveLength(1);
});

test("explain adds the model's summary where that is on, and sends it no secret", async () => {
  const user = userWith("alias go='ship --token hunter2'");
  const server = await startModelServer(says("It ships."));
  await user.rebuild();
  const explain = (...flags: string[]) => user.json(["catalog", "explain", "go", ...flags], { env: server.env });
  expect(await explain()).not.toHaveProperty("summary");
  expect(await explain("--llm")).toMatchObject({ entry: { name: "go" }, summary: "It ships." });
  expect(server.requests).toMatchObject([{ prompt: expect.stringContaining("ship --token ********") }]);
  expect(server.requests[0].prompt).not.toContain("hunter2");
});
