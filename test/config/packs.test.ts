import { readdirSync, readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { shippedFile } from "../../src/config/folders.ts";
import { Packs } from "../../src/config/packs.ts";
import { compilePattern } from "../../src/config/regex.ts";
import { expandTemplate } from "../../src/sources/help-command.ts";
import { haltsMachine } from "../../src/sources/policy.ts";

const readJson = (...path: string[]) => JSON.parse(readFileSync(shippedFile("index", ...path), "utf8"));
const files = readdirSync(shippedFile("index", "packs"));
const packs = new Packs().all();

test("every pack fits the published schema", () => {
  const fits = new Ajv().compile(readJson("pack.schema.json"));
  expect(files.filter((file) => !fits(readJson("packs", file)))).toEqual([]);
  expect(fits({ about: "x", hepl: [] })).toBe(false);
});

test("no program is in two packs", () => {
  const counts = files.map((file) => {
    const { members, programs } = readJson("packs", file);
    return Object.keys(members ?? programs ?? [file]).length;
  });
  expect(counts.reduce((a, b) => a + b)).toBe(packs.size);
});

test("the common tools have a pack", () => {
  const names =
    "git gh docker kubectl helm podman aws gcloud az npm yarn pnpm bun pip poetry uv cargo rustup go terraform pulumi " +
    "ansible brew make just task systemctl apt openssl node python java mvn pytest rustc cmake tar curl grep sed find ls";
  expect(names.split(" ").filter((name) => !new Packs().get(name))).toEqual([]);
  expect(new Packs().get("constructor")).toBeUndefined();
});

test("members of one pack each have their own purpose", () => {
  expect(packs.get("head").about).not.toBe(packs.get("tail").about);
});

test("every pack names its help commands, so that -h is never guessed, and each one asks for help", () => {
  for (const [name, pack] of packs) {
    expect(haltsMachine(name), name).toBe(false);
    expect(pack.help, name).not.toEqual([]);
    if (pack.runDepth !== 0) expect(pack.subHelp, name).not.toEqual([]);
    for (const template of [...pack.subHelp, ...pack.topicHelp, ...Object.values(pack.subHelpOf).flat()])
      expect(expandTemplate(template, [name, "x"]).join(" ")).toMatch(/ (-{0,2}help|-h)\b/);
    for (const pattern of [pack.neverRunGroups, pack.hiddenGroups, pack.topicGroups, pack.rareGroups])
      compilePattern(pattern ?? "");
  }
});

test("git is never asked with --help after a subcommand, which can open a browser", () => {
  expect(packs.get("git").subHelp).toEqual(["{cmd} -h"]);
});
