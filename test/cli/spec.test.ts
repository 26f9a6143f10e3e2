import { expect, test } from "vitest";
import { newUser } from "../support/user.ts";

const ROOT =
  "Usage: brew-tea [OPTIONS] COMMAND\n\nCommands:\n  steep  Steep the leaves\n\nOptions:\n  -q, --quiet  Say less";
const STEEP = "Usage: brew-tea steep [OPTIONS]\n\nOptions:\n  -m, --minutes N  How long to wait";

test("--depth crawls the tree and counts its commands", async () => {
  const user = newUser();
  user.tool("brew-tea", { "--help": ROOT, "steep --help": STEEP });
  const spec = await user.json(["spec", "brew-tea", "--depth", "2"]);
  expect(spec.commandCount).toBe(2);
  expect(spec.subcommands[0].spec.options).toEqual([
    {
      flags: ["-m", "--minutes"],
      value: { name: "N", optional: false, type: "number" },
      description: "How long to wait",
    },
  ]);
});

test("--raw adds both streams and the exit status", async () => {
  const user = newUser();
  user.script("brew-tea", `echo 'kettle is cold'; echo '${ROOT}' >&2; exit 3`);
  const { raw } = await user.json(["spec", "brew-tea", "--raw"]);
  expect(raw).toEqual([{ name: "brew-tea --help", stdout: "kettle is cold", stderr: ROOT, status: 3, firstLine: 1 }]);
});
