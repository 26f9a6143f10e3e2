import { expect, test } from "vitest";
import { says } from "../support/model-server.ts";
import { withModel } from "./kettle.ts";

async function withAliases(answer: string) {
  const scene = await withModel(says(answer));
  scene.user.write(".bashrc", "alias cosy='kettle -k'\nalias hush='kettle --quiet'\n");
  await scene.user.run(["catalog", "rebuild"], { env: { SHELL: "/bin/bash" } });
  return scene;
}

test("an offline answer mentions the alias for its option, in any spelling", async () => {
  const { ask } = await withAliases("");
  expect((await ask(["--no-llm"])).stdout).toMatch(/\n\nYour alias cosy runs kettle -k\n$/);
});

test("a model's answer mentions the alias for the model's command, which the model never sees", async () => {
  const { reply, requests } = await withAliases("```sh\nkettle -q\n```");
  expect((await reply()).aliases).toEqual([{ name: "hush", definition: "kettle --quiet" }]);
  expect(requests[0].prompt).not.toContain("hush");
});
