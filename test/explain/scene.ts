import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import type { Part } from "../../src/explain/explanation.ts";
import { openHelpv } from "../../src/index.ts";
import { newUser } from "../support/user.ts";

/** One library for a whole file of cases on the installed tools, so that each page is read once. */
export async function openShared() {
  const home = mkdtempSync(join(tmpdir(), "helpv-test-"));
  const helpv = await openHelpv({ env: { HOME: home, PATH: process.env.PATH, LANG: "C.UTF-8" }, cwd: home });
  afterAll(async () => {
    await helpv.close();
    rmSync(home, { recursive: true, force: true });
  });
  return helpv;
}

/** `tar: -x -f =a.tgz`: options under their command, `=` before a value, `?` if unknown, `~` if undocumented. */
export function sketch(parts: Part[]) {
  let owner = "";
  const words = parts.flatMap(({ role, text, flags, command }) => {
    if (role !== "option")
      return { value: [`=${text}`], unknown: [`?${text}`], undocumented: [`~${text}`] }[role] ?? [];
    const flag = [text, `-${text}`].find((typed) => flags.includes(typed)) ?? flags.at(-1);
    const label = command === owner ? [] : [`${command}:`];
    owner = command;
    return [...label, flag];
  });
  return words.join(" ");
}

const PRESS = `Usage: press [OPTION]... PLATE FILE...
Print pages from a plate.

Options:
  -q, --quiet            Say less
  -d, --duplex           Use both sides
  -n, --copies=NUM       Make this many of each
      --ink={black,red}  The ink to use
      --proof[=WHEN]     Mark the pages (choices: always, never)
      --proof-reader=NAME  Who signs them
      --[no-]trim        Cut the margins
      --dpi=N            The resolution (72-1200)
      --fonts=DIR        Read fonts from DIR
      --style=FILE       Read the style from FILE
  -o, --output=FILE      Write the pages to FILE
  -h, --help             Show this text

The old --dry flag still works.`;

const SHOP = `Run a print shop.

Usage:
  shop [command]

Available Commands:
  order       Place an order
  destroy     Close the shop for good
  stock       List what is in stock

Flags:
  -h, --help          help for shop
      --city string   The branch to use`;

const ORDER = `Place an order.

Usage:
  shop order [flags]

Flags:
      --customer string   Who pays (required)
  -h, --help              help for order
      --urgent            Jump the queue`;

/** A user with two stand-in tools that helpv may ask for help: `press` in GNU's style, and `shop` in cobra's. */
export function withTools() {
  const user = newUser();
  user.tool("press", PRESS);
  user.tool("shop", { "--help": SHOP, "order --help": ORDER, "destroy --help": ORDER });
  user.config('[tools.press]\nhelp_flags = ["--help"]\n[tools.shop]\nhelp_flags = ["--help"]\n');
  return {
    user,
    explain: (line: string, ...flags: string[]) => user.json(["explain", ...flags, "-"], { input: line }),
    check: (line: string, ...flags: string[]) => user.json(["check", ...flags, "-"], { input: line }),
  };
}
