import { expect, test } from "vitest";
import { responds, says } from "../support/model-server.ts";
import { withModel } from "./kettle.ts";

const VAGUE = ["ask", "--llm", "--in", "kettle", "chalky crust inside"];

test("a weak match is restated once, and the answer rests on the second search", async () => {
  const { user, requests } = await withModel(
    says("**Words:** remove limescale\nTools: `kettle`"),
    says("Descale it [1]."),
  );
  const { results, answer, weak } = await user.json(VAGUE);
  expect([results[0].flags, answer.citations, weak]).toEqual([["--descale"], [1], false]);
  expect(requests).toHaveLength(2);
  expect(requests[1].prompt).toMatch(/Remove limescale.*Question: chalky crust inside$/s);
});

test("a tool that the model names is not run", async () => {
  const { user } = await withModel(says("words: toaster bagel\ntools: toaster, ./toaster"));
  user.tool("toaster", "Usage: toaster [--bagel]");
  await user.run(["ask", "--llm", "zzyzx"], { env: { PATH: user.bin } });
  expect(user.calls()).toEqual([]);
});

test("where no help is found even then, the model is not asked to guess", async () => {
  const { user, requests } = await withModel(says("none"));
  expect(await user.run(VAGUE)).toMatchObject({ status: 1, stdout: "" });
  expect(requests).toHaveLength(1);
});

test("a failure to restate is not followed by another request", async () => {
  const { user, requests } = await withModel(responds(401, {}));
  expect((await user.run(VAGUE)).stderr).toContain("needs a key");
  expect(requests).toHaveLength(1);
});

test("--show-prompt shows the restating request", async () => {
  const { user, requests } = await withModel(says("none"));
  const preview = await user.json([...VAGUE, "--show-prompt"]);
  await user.run(VAGUE);
  expect(preview.requests[0]).toEqual({ purpose: "restate", messages: requests[0].body.messages });
});
