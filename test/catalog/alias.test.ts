import { expect, test } from "vitest";
import { openAliases } from "../../src/catalog/alias.ts";
import { userWith } from "./setup.ts";

const RC = `
alias dc='docker compose' up='dc up -d' ls='ls -F' ll='ls -la' raw='command ls' ping=pong pong=ping
alias g=git gp='g push' gpf='g push --force-with-lease' gpfo='git push origin --force-with-lease'
alias risky='git push --force-with-lease && deploy' apti='LANG=C sudo apt install'
# Enter a new folder
mkcd() { mkdir "$1" && cd "$1"; }`;

async function aliasesOf(rc = RC) {
  const user = userWith(rc);
  await user.rebuild();
  return openAliases(await user.workspace());
}

test.each([
  ["up", "docker compose up -d", "docker compose up -d"],
  ["ll", "ls -F -la", "ls -F -la"],
  ["raw", "command ls", "ls"],
  ["ping", "ping", "ping"],
  ["apti", "LANG=C sudo apt install", "apt install"],
  ["risky", "git push --force-with-lease && deploy", "git push --force-with-lease"],
])("%s expands to %s", async (name, text, words) => {
  expect((await aliasesOf()).expand(name)).toMatchObject({ text, words: words.split(" ") });
});

test.each([
  ["git push", [["--force-with-lease"]], ["gpf", "gpfo"]],
  ["git push", [["-f", "--force"]], []],
  ["git push", [], ["gp"]],
  ["git", [["--force-with-lease"]], []],
  ["ls", [["-a", "--all"], ["-l"]], ["ll"]],
])("the aliases for %s %j are %j", async (command, options, names) => {
  expect((await aliasesOf()).standingFor(command, options).map(({ name }) => name)).toEqual(names);
});

test("a function is found, but not expanded", async () => {
  const aliases = await aliasesOf();
  expect(aliases.find("mkcd")).toMatchObject({ kind: "function", description: "Enter a new folder", line: 6 });
  expect(aliases.expand("mkcd")).toBeUndefined();
});

test("there are none before a rebuild or with a damaged file, and an edit shows at once", async () => {
  const user = userWith("alias a=old");
  const find = async () => (await openAliases(await user.workspace())).find("a");
  expect(await find()).toBeUndefined();
  await user.rebuild();
  user.write(".bashrc", "alias a=newer");
  expect(await find()).toMatchObject({ definition: "newer" });
  user.write(".local/share/helpv/catalog-aliases.json", "{");
  expect(await find()).toBeUndefined();
});
