import { expect, onTestFinished, test } from "vitest";
import { openHelpv } from "../../src/index.ts";
import { newUser } from "../support/user.ts";

async function open() {
  const user = newUser();
  user.tool("ship", "Usage: ship [options]\n\nOptions:\n  -f, --fast   skip the checks");
  const helpv = await openHelpv({ env: user.env, cwd: user.cwd });
  onTestFinished(() => helpv.close());
  return { user, helpv };
}

test.each([
  ["docs", "markdown"],
  ["builder", "rust"],
  ["completion", "fish"],
])("generate(%j, %j) gives what the command line prints", async (kind, format) => {
  const { user, helpv } = await open();
  const text = await helpv.generate(kind, format, "ship");
  expect(text).toContain("--fast");
  expect((await user.run(["generate", kind, format, "ship"])).stdout).toBe(text);
});

test("an unknown format or an aborted signal is a HelpvError, before any program runs", async () => {
  const { user, helpv } = await open();
  await expect(helpv.generate("docs", "constructor", "ship")).rejects.toMatchObject({
    name: "HelpvError",
    code: "usage",
  });
  await expect(helpv.generate("poem", "html", "ship")).rejects.toMatchObject({ code: "usage" });
  const signal = AbortSignal.abort();
  await expect(helpv.generate("docs", "html", "ship", { signal })).rejects.toMatchObject({ code: "cancelled" });
  expect(user.calls()).toEqual([]);
});
