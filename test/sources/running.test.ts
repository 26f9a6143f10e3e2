// The rules for running other programs. Every program here is a stand-in that logs its calls.
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { describe, expect, test, vi } from "vitest";
import { crawlSpec } from "../../src/pages/crawl.ts";
import { lacks } from "../support/programs.ts";
import { newUser, type User } from "../support/user.ts";

const ROOT =
  "Usage: tea [OPTIONS] COMMAND\n\nCommands:\n  steep    Steep it\n  destroy  Smash the pot\n  reboot   Start anew\n\nOptions:\n  -q, --quiet  Say less";
const sub = (name: string) => `Usage: tea ${name} [POT]\n\nOptions:\n  --now  At once`;
const HELPS = { "--help": ROOT, "steep --help": sub("steep"), "destroy --help": sub("destroy") };
const MANUAL = ".TH TEA 1\n.SH NAME\ntea \\- brew tea\n.SH OPTIONS\n.TP\n.B \\-z\nDoze.\n";
const SAY_HELP = `echo '${ROOT}'`;

const open = async (user: User, command: string, access = "named") =>
  (await user.workspace()).pages.open(command.split(" "), { access });
const failure = (code: string) => expect.objectContaining({ code });

describe("1: which programs are run", () => {
  test.each(["cache", "manual", "packs"])("a tool with no pack is not run with access to %s", async (access) => {
    const user = newUser();
    user.tool("tea", HELPS);
    await expect(open(user, "tea", access)).rejects.toEqual(failure("undocumented"));
    expect(user.calls()).toEqual([]);
  });

  test.skipIf(lacks("groff"))("its man page is read all the same, and its help once it is named", async () => {
    const user = newUser();
    user.tool("tea", HELPS);
    user.manual("tea", MANUAL);
    expect((await open(user, "tea", "packs")).sources.map(({ name }) => name)).toEqual(["man tea"]);
    expect(user.calls()).toEqual([]);
    expect((await open(user, "tea")).sources.map(({ name }) => name)).toEqual(["tea --help", "man tea"]);
  });

  test("a tool with a pack is run without being named, but not for a preview", async () => {
    const user = newUser();
    user.tool("just", ROOT);
    await expect(open(user, "just", "manual")).rejects.toEqual(failure("undocumented"));
    expect(user.calls()).toEqual([]);
    await open(user, "just", "packs");
    expect(user.calls()).toEqual(["just --help"]);
  });
});

describe("2: which words are passed", () => {
  test("operands and unlisted words are not", async () => {
    const user = newUser();
    user.tool("tea", HELPS);
    const { pages } = await user.workspace();
    expect((await pages.openDeepest(["tea", "steep", "prod", "-q"], { access: "named" })).rest).toEqual(["prod", "-q"]);
    await expect(open(user, "tea stepe")).rejects.toMatchObject({ hint: "Did you mean `tea steep`?" });
    expect(user.calls()).toEqual(["tea --help", "tea steep --help"]);
  });

  test.skipIf(lacks("groff"))("a subcommand that only the manual knows is not", async () => {
    const user = newUser();
    user.tool("tea", HELPS);
    user.manual("tea", `${MANUAL}.SH COMMANDS\n.TP\n.B chill\nCool it down.\n`);
    expect((await open(user, "tea chill")).spec.summary).toBe("Cool it down.");
    expect(user.calls()).toEqual(["tea --help"]);
  });

  const LISTS_TASK = "Usage: tool <command>\n\nCommands:\n  my-task  Defined by the user\n  other    Another";
  test.each(["make", "just", "task", "yarn", "bun", "cargo", "mvn"])("%s is never given a task", async (name) => {
    const user = newUser();
    user.script(name, `echo '${LISTS_TASK}'`);
    expect((await open(user, `${name} my-task`, "confirmed")).isInline).toBe(true);
    expect(user.calls().join()).not.toContain("my-task");
  });

  test.each([
    ["git", "Command aliases"],
    ["git", "External commands"],
    ["gh", "Extension commands"],
    ["gh", "Alias commands"],
    ["brew", "External commands"],
    ["kubectl", "Subcommands provided by plugins:"],
  ])("%s is never given what it lists under %s", async (name, heading) => {
    const user = newUser();
    user.script(name, `echo 'Usage: ${name} <command>\n\n${heading}\n  mine    Defined by the user\n  yours   Too'`);
    const { pages } = await user.workspace();
    await pages.find([name, "mine"], { access: "confirmed" });
    expect(user.calls()).toContain(`${name} --help`);
    expect(user.calls().join()).not.toContain("mine");
  });

  test("a destructive verb needs a confirmation, and a crawl skips it even then", async () => {
    const user = newUser();
    user.tool("tea", HELPS);
    await expect(open(user, "tea destroy")).rejects.toEqual(failure("needs_confirmation"));
    const { pages } = await user.workspace();
    await crawlSpec(pages, await open(user, "tea"), { access: "confirmed" });
    expect(user.calls()).toEqual(["tea --help", "tea steep --help"]);
    expect((await open(user, "tea destroy", "confirmed")).sources[0].name).toBe("tea destroy --help");
  });
});

describe("3: the order", () => {
  test("is the config, --help, -h, and then help", async () => {
    const user = newUser();
    user.config('[tools.tea]\nhelp_flags = ["{cmd} --manual"]');
    user.tool("tea", { "-h": ROOT, "help steep": sub("steep") });
    await open(user, "tea steep");
    const tried = ["--manual", "--help", "-h", "steep --manual", "steep --help", "steep -h", "help steep"];
    expect(user.calls()).toEqual(tried.map((args) => `tea ${args}`));
  });

  test("puts the config before the pack", async () => {
    const user = newUser();
    user.config('[tools.just]\nhelp_flags = ["{cmd} --manual"]');
    user.tool("just", ROOT);
    await open(user, "just");
    expect(user.calls()).toEqual(["just --manual", "just --help"]);
  });

  test.skipIf(lacks("groff"))("leaves out -h where there is a man page", async () => {
    const user = newUser();
    user.tool("tea", { "-h": ROOT });
    user.manual("tea", MANUAL);
    await open(user, "tea");
    expect(user.calls()).toEqual(["tea --help"]);
  });

  test("never reaches a program or verb that stops the machine", async () => {
    const user = newUser();
    // With only its own folder on the PATH, this user can reach nothing but stand-ins.
    user.env.PATH = user.bin;
    symlinkSync(user.script("openrc-shutdown", SAY_HELP), join(user.bin, "nap"));
    user.script("tea", SAY_HELP);
    for (const name of ["openrc-shutdown", "nap"])
      await expect(open(user, name, "confirmed")).rejects.toEqual(failure("no_help"));
    await open(user, "tea reboot", "confirmed");
    expect(user.calls()).toEqual(["tea --help"]);
  });
});

describe("4: the surroundings", () => {
  test("no input, no terminal, an empty folder that is removed, and a quiet environment without the key", async () => {
    const user = newUser();
    Object.assign(user.env, { OPENAI_API_KEY: "secret", PAGER: "less", LC_MESSAGES: "de_DE", BASH_ENV: "/x" });
    user.write("cwd/.tearc", "");
    user.script(
      "tea",
      `{ cat; ls -A; (: </dev/tty) 2>/dev/null && echo tty; } >~/seen; env >~/env; touch litter; ${SAY_HELP}`,
    );
    await open(user, "tea");
    const env = readFileSync(join(user.home, "env"), "utf8");
    expect(readFileSync(join(user.home, "seen"), "utf8")).toBe("");
    expect(env).not.toMatch(/secret|de_DE|BASH_ENV/);
    expect(env.split("\n")).toEqual(expect.arrayContaining(["PAGER=cat", "BROWSER=true", "NO_COLOR=1"]));
    expect(readdirSync(user.cwd)).toEqual([".tearc"]);
    expect(existsSync(/^PWD=(.*)/m.exec(env)[1])).toBe(false);
  });

  test("no shell reads the words", async () => {
    const user = newUser();
    user.config('[tools.tea]\nhelp_flags = ["{cmd} $HOME;x *"]');
    user.script("tea", SAY_HELP);
    await open(user, "tea");
    expect(user.calls()).toEqual(["tea $HOME;x *"]);
  });

  test("a relative PATH entry is ignored", async () => {
    const user = newUser();
    user.write("cwd/tea", `#!/bin/sh\n${SAY_HELP}`, 0o755);
    const { stderr } = await user.spawn(["spec", "tea"], { env: { PATH: ".::" } });
    expect(stderr).toContain("tea is not installed");
  });

  test("the scratch folder's name does not show in a default", async () => {
    const user = newUser();
    user.script("tea", 'printf "Options:\\n  -C DIR  Where (default: %s)\\n" "$(pwd)"');
    expect((await open(user, "tea")).spec.options[0].value.default).toBe(".");
  });
});

describe("5: the limits", () => {
  const isRunning = async (pid: string) =>
    /^[^Z]/.test((await execa("ps", ["-o", "stat=", "-p", pid], { reject: false })).stdout.trim());

  test.skipIf(lacks("ps"))("past the time, the whole group is killed and nothing else is tried", async () => {
    const user = newUser();
    user.config("[tools.tea]\ntimeout = 2");
    user.script("tea", "sleep 60 & echo $! >~/pid; wait");
    await expect(open(user, "tea")).rejects.toThrow("`tea --help` did not finish in 2 s");
    expect(user.calls()).toEqual(["tea --help"]);
    const pid = readFileSync(join(user.home, "pid"), "utf8").trim();
    await vi.waitFor(async () => expect(await isRunning(pid)).toBe(false), 10_000);
  });

  test("past the size, it is stopped", async () => {
    const user = newUser();
    user.script("tea", "exec yes");
    await expect(open(user, "tea")).rejects.toThrow("printed more than 8 MB");
    expect(user.calls()).toEqual(["tea --help"]);
  });

  test("cancelling stops it", async () => {
    const user = newUser();
    user.script("tea", "touch ~/started; sleep 60");
    const stop = new AbortController();
    const opening = (await user.workspace()).pages.open(["tea"], { access: "named", signal: stop.signal });
    await vi.waitFor(() => expect(existsSync(join(user.home, "started"))).toBe(true), 30_000);
    stop.abort();
    await expect(opening).rejects.toEqual(failure("cancelled"));
  });
});

describe("6 and 7: what counts as help", () => {
  test.each([
    ["on stderr with status 2", `${SAY_HELP} >&2; exit 2`],
    ["after a complaint", `echo 'tea: illegal option -- -' >&2; ${SAY_HELP} >&2; exit 1`],
    ["beside a warning", `echo 'warning: old kettle' >&2; ${SAY_HELP}`],
    ["among escape sequences", `printf '\\033]0;title\\007\\033[2J'; ${SAY_HELP}`],
  ])("help %s", async (_, body) => {
    const user = newUser();
    user.script("tea", body);
    expect((await open(user, "tea")).sources[0].text).toBe(ROOT);
  });

  test.each(["error: no kettle found", "tea: unknown option --help\nTry again.", "Brewed 3 cups.", ""])(
    "%j is no help, and is not cached",
    async (output) => {
      const user = newUser();
      user.write("output", output);
      user.script("tea", "cat ~/output");
      await expect(open(user, "tea")).rejects.toEqual(failure("no_help"));
      user.write("output", ROOT);
      expect((await open(user, "tea")).spec.options).toHaveLength(1);
    },
  );
});
