import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { says } from "../../support/model-server.ts";
import { ANSWER, withModel } from "../kettle.ts";

async function withProgram(body: string, settings = "") {
  const scene = await withModel(says("from the server"));
  scene.user.script("oracle", body);
  scene.user.write("answer", ANSWER);
  scene.user.config(`[llm]\ncommand = ["oracle", "-p", "$HOME;"]\n${settings}`);
  return scene;
}

test("a program gets the shown prompt on stdin, with no shell, in an empty folder", async () => {
  const { user, ask, reply, requests } = await withProgram('cat >"$HOME/prompt"; ls -A; cat "$HOME/answer"');
  user.write("cwd/notes", "");
  expect((await reply()).answer).toMatchObject({ text: ANSWER, command: "kettle --keep-warm" });
  expect(readFileSync(`${user.home}/prompt`, "utf8")).toBe((await ask(["--show-prompt"])).stdout);
  expect(user.calls()).toContain("oracle -p $HOME;");
  expect([requests, readdirSync(user.tmp)]).toEqual([[], []]);
});

test("its failure is one line", async () => {
  const { ask } = await withProgram("echo starting >&2; echo 'Please log in' >&2; exit 3");
  expect(await ask()).toMatchObject({ status: 0, stderr: "oracle exited with status 3: Please log in.\n" });
});

test("one that is missing is named", async () => {
  const { ask, user } = await withProgram("");
  user.config('[llm]\ncommand = ["no-such-oracle"]');
  expect((await ask()).stderr).toContain("no-such-oracle, is not installed");
});

test("one that stalls is stopped, with its children", async () => {
  const { ask, user } = await withProgram('(sleep 1.5; echo survived >>"$HOME/calls") & sleep 60', "timeout = 0.5");
  expect((await ask()).stderr).toContain("silent for 0.5 s");
  await sleep(1800);
  expect(user.calls()).not.toContain("survived");
});
