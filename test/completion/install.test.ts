import { chmodSync, existsSync, lstatSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withLines, withoutLines } from "../../src/completion/install/rc-block.ts";
import { newUser } from "../support/user.ts";
import { TEA } from "./tea.ts";

function newTeaUser() {
  const user = newUser();
  user.tool("tea", TEA);
  const path = (name: string) => join(user.home, name);
  return {
    ...user,
    path,
    read: (name: string) => readFileSync(path(name), "utf8"),
    own: (shell: string, ...flags: string[]) => user.json(["completions", shell, ...flags]),
    tea: (shell: string, ...flags: string[]) => user.run(["generate", "completion", shell, "tea", ...flags]),
  };
}

test.each([
  ["bash", {}, ".local/share/bash-completion/completions/helpv"],
  ["bash", { XDG_DATA_HOME: "d" }, "d/bash-completion/completions/helpv"],
  ["bash", { BASH_COMPLETION_USER_DIR: "b" }, "b/completions/helpv"],
  ["zsh", { ZDOTDIR: "z" }, "z/.zfunc/_helpv"],
  ["fish", { XDG_CONFIG_HOME: "c" }, "c/fish/completions/helpv.fish"],
  ["powershell", {}, ".config/powershell/completions/helpv.ps1"],
  ["nushell", { XDG_CONFIG_HOME: "c" }, "c/nushell/autoload/helpv-completion.nu"],
  ["elvish", {}, ".config/elvish/completions/helpv.elv"],
])("%s with %j installs once, and uninstalls", async (shell, folders, place) => {
  const user = newTeaUser();
  const env = Object.fromEntries(Object.entries(folders).map(([name, folder]) => [name, user.path(`${folder}`)]));
  const run = (flag: string) => user.json(["completions", shell, flag], { env });
  const { file, done } = await run("--install");
  expect(file).toBe(user.path(place));
  const stamps = () => done.map((change) => statSync(change.file).ino);
  const before = stamps();
  expect(await run("--install")).toMatchObject({ done: [], todo: [] });
  expect(stamps()).toEqual(before);
  await run("--uninstall");
  expect(done.filter((change) => existsSync(change.file))).toEqual([]);
  expect((await run("--uninstall")).done).toEqual([]);
});

test.each([
  ["no last line break", Buffer.from("alias a=b")],
  ["CRLF and Latin-1", Buffer.from("# caf\xe9\r\ncompinit\r\n", "latin1")],
  ["a byte-order mark", Buffer.from("\ufeffcompinit\n")],
  ["nothing", Buffer.from("")],
])("an rc file with %s comes back byte for byte", async (_, bytes) => {
  const user = newTeaUser();
  const rc = user.write(".zshrc", bytes);
  await user.own("zsh", "--install");
  await user.tea("zsh", "--install");
  expect(user.read(".zshrc").match(/>>> helpv/g)).toHaveLength(1);
  await user.own("zsh", "--uninstall");
  expect(user.read(".zshrc")).toContain("fpath=(");
  await user.tea("zsh", "--uninstall");
  expect(readFileSync(rc)).toEqual(bytes);
});

test("any text survives a block's coming and going", () => {
  const text = fc.string({ unit: fc.constantFrom("\n", "\r\n", "\r", "a", "#", "\xe9", " ") });
  const holds = (before: string) => withoutLines(withLines(before, ["line"]), ["line"]) === before;
  fc.assert(fc.property(text, holds), { seed: 7, numRuns: 1000 });
});

test.each([
  ["autoload -Uz compinit\ncompinit\n"],
  ["if true; then\n  :\nelse\ncompinit -C\nfi\n"],
  ["[[ -n $A ]] &&\n  compinit\n"],
  ["source $ZSH/oh-my-zsh.sh\n"],
])("zsh's fpath goes ahead of the whole of %j", async (statement) => {
  const user = newTeaUser();
  const head = "# compinit is below\nfpath=(/mine)\n";
  user.write(".zshrc", head + statement);
  await user.own("zsh", "--install");
  const block = `# >>> helpv completions >>>\nfpath=('${user.path(".zfunc")}' $fpath)\n# <<< helpv completions <<<\n`;
  expect(user.read(".zshrc")).toBe(head + block + statement);
});

test("a linked rc file stays a link with its mode, and later edits are kept", async () => {
  const user = newTeaUser();
  const real = user.write("dotfiles/bashrc", "one");
  chmodSync(real, 0o660);
  symlinkSync("dotfiles/bashrc", user.path(".bashrc"));
  await user.own("bash", "--install");
  writeFileSync(real, "two\n", { flag: "a" });
  await user.own("bash", "--uninstall");
  expect(lstatSync(user.path(".bashrc")).isSymbolicLink()).toBe(true);
  expect(statSync(real).mode & 0o777).toBe(0o660);
  expect(user.read(".bashrc")).toBe("one\ntwo\n");
});

test.each([
  ["is UTF-16", Buffer.from("\ufeffone\n", "utf16le"), "not in UTF-8"],
  ["has half a block", Buffer.from("# >>> helpv completions >>>\nmine\n"), "lost its last line"],
])("an rc file that %s is left alone, and the line is printed", async (_, bytes, cause) => {
  const user = newTeaUser();
  const rc = user.write(".bashrc", bytes);
  const { file, todo } = await user.own("bash", "--install");
  expect(todo[0]).toEqual({ text: expect.stringContaining(cause), lines: [expect.stringContaining(file)] });
  expect(readFileSync(rc)).toEqual(bytes);
});

test("--path prints the line to add, and --uninstall finds the file again", async () => {
  const user = newTeaUser();
  const { stdout } = await user.tea("fish", "--install", "--path", "it's/");
  expect(stdout).toContain(`source '${user.cwd}/it\\'s/tea.fish'`);
  expect((await user.tea("fish", "--uninstall")).stdout).toBe("✓ Removed ~/cwd/it's/tea.fish\n");
});

test.each([
  ["bash", "share/bash-completion/completions/tea", "complete -W a tea"],
  ["bash", ".bashrc", "source <(tea completion bash)"],
  ["zsh", "share/zsh/5.9/functions/Unix/_drinks", "#compdef coffee tea=coffee"],
  ["fish", "share/fish/vendor_completions.d/tea.fish", "complete -c tea"],
  ["nushell", ".config/nushell/config.nu", "use scripts/tea/tea-completions.nu *"],
])("%s's own completion in %s is displaced only with --force", async (shell, file, text) => {
  const user = newTeaUser();
  user.write(file, `${text}\n`);
  expect(await user.tea(shell, "--install")).toMatchObject({ status: 1, stderr: expect.stringContaining(file) });
  expect(user.calls()).toEqual([]);
  expect((await user.tea(shell, "--install", "--force")).status).toBe(0);
  expect((await user.tea(shell, "--install")).stdout).toContain("up to date");
});

test("a file that helpv did not write is never lost", async () => {
  const user = newTeaUser();
  const place = ".config/fish/completions/tea.fish";
  user.write(place, "mine");
  await user.tea("fish", "--uninstall");
  expect((await user.tea("fish", "--install")).status).toBe(1);
  await user.tea("fish", "--install", "--force");
  expect(user.read(place)).toContain("--watts");
  await user.tea("fish", "--uninstall");
  expect(user.read(place)).toBe("mine");
});
