import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { Cache } from "../../src/store/cache.ts";
import { newUser } from "../support/user.ts";

async function using(folder: string, work: (cache: Cache) => Promise<unknown>, maxBytes = 1e6) {
  const cache = new Cache({ folder, maxBytes, notify: (message) => expect.unreachable(message) });
  const result = await work(cache);
  await cache.close();
  return result;
}

test("past its limit, the cache drops what was used least", async () => {
  const folder = join(newUser().home, "cache");
  const kilobyte = "x".repeat(1000);
  for (const name of ["old", "idle", "new"]) {
    await using(folder, (cache) => cache.set(`page:${name}`, kilobyte));
    await setTimeout(5);
  }
  await using(folder, (cache) => cache.get("page:old").then(() => cache.set("page:newest", kilobyte)), 3500);
  const kept = await using(folder, async (cache) => (await cache.usage()).map(({ key }) => key).sort());
  expect(kept).toEqual(["page:new", "page:newest", "page:old"]);
});

test("clearing one tool leaves the others", async () => {
  await using(join(newUser().home, "cache"), async (cache) => {
    for (const key of ["page:git", "terms:git push", "page:gitk"] as const) await cache.set(key, 1);
    expect(await cache.clear("git")).toBe(2);
    expect(await cache.getMany(["page:git", "terms:git push", "page:gitk"])).toEqual([undefined, undefined, 1]);
  });
});

test("an entry with a lifetime expires", async () => {
  await using(join(newUser().home, "cache"), async (cache) => {
    await cache.set("answer:a", 1, 1);
    await cache.set("answer:b", 2, 60_000);
    await setTimeout(10);
    expect([await cache.get("answer:a"), await cache.get("answer:b")]).toEqual([undefined, 2]);
  });
});
