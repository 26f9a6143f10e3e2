import { mkdirSync, readFileSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { InputHistory } from "../../src/store/input-history.ts";
import { newUser } from "../support/user.ts";

const linesIn = (folder: string) => new InputHistory(folder, expect.fail).lines;

test("keeps each line once, the latest first, in a versioned file for the user alone", async () => {
  const { home } = newUser();
  const history = new InputHistory(home, expect.fail);
  for (const line of ["a", "b\nc", " secret", "a"]) await history.add(line);
  const file = join(home, "history.json");
  expect(JSON.parse(readFileSync(file, "utf8"))).toEqual({ version: 1, lines: ["a", "b\nc"] });
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

test("processes that write at once lose no line", async () => {
  const { home } = newUser();
  const module = join(import.meta.dirname, "../../src/store/input-history.ts");
  const writer = `const { InputHistory } = await import(${JSON.stringify(module)});
    const history = new InputHistory(${JSON.stringify(home)}, console.error);
    for (let at = 0; at < 40; at++) await history.add(process.pid + " " + at);`;
  const write = () => execa(process.execPath, ["--import", "tsx", "--input-type=module", "-e", writer]);
  await Promise.all([write(), write(), write()]);
  expect(linesIn(home)).toHaveLength(120);
});

test("a lock left by a dead process is taken over", async () => {
  const { home } = newUser();
  mkdirSync(join(home, "history.json.lock"));
  utimesSync(join(home, "history.json.lock"), 0, 0);
  await new InputHistory(home, expect.fail).add("a");
  expect(linesIn(home)).toEqual(["a"]);
});

test("a later release's file is left alone, and said so once", async () => {
  const user = newUser();
  const file = user.write("history.json", '{"version":2,"entries":[]}');
  const faults: string[] = [];
  const history = new InputHistory(user.home, (message) => faults.push(message));
  await history.add("a");
  expect(history.lines).toEqual(["a"]);
  expect(faults).toEqual([expect.stringContaining("later helpv")]);
  expect(readFileSync(file, "utf8")).toBe('{"version":2,"entries":[]}');
});
