import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { Visits } from "../../src/store/visits.ts";
import { newUser } from "../support/user.ts";

test("format 1 opens, and stays readable by the user alone", async () => {
  const file = newUser().write("state/visits.json", '{"commands":["git push","tar"],"version":1}\n');
  await new Visits(dirname(file)).record("tar");
  expect(new Visits(dirname(file)).recent()).toEqual(["tar", "git push"]);
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

test("a later release's file is left as it is", async () => {
  const later = '{"version":2,"pages":[]}';
  const file = newUser().write("state/visits.json", later);
  const visits = new Visits(dirname(file));
  await visits.record("tar");
  expect(visits.recent()).toEqual(["tar"]);
  expect(readFileSync(file, "utf8")).toBe(later);
});

test("a damaged file is set aside, not destroyed", async () => {
  const folder = dirname(newUser().write("state/visits.json", '{"commands":["git'));
  await new Visits(folder).record("tar");
  const aside = readdirSync(folder).find((name) => name.includes("damaged")) ?? "";
  expect(readFileSync(join(folder, aside), "utf8")).toBe('{"commands":["git');
  expect(new Visits(folder).recent()).toEqual(["tar"]);
});
