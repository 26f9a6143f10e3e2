// Times the pager from a key to the bytes of its frame: tsx bench/pager.ts
import { draw } from "../src/pager/draw.ts";
import { changes } from "../src/pager/screen.ts";
import type { PagerState } from "../src/pager/state.ts";
import { pagerOn, press, STYLE } from "../test/pager/frames.ts";

const GOAL_MS = 16;
const ROUNDS = 20;
const WORDS = "compute instances storage buckets network list create describe update policy region backup".split(" ");

/** The same words for the same number, in a mix that differs from its neighbours'. */
function phrase(number: number, length: number): string[] {
  return Array.from({ length }, (_, at) => WORDS[((number * 2654435761) >>> (2 * at)) % WORDS.length] ?? "");
}

function rows(row: (number: number) => string): string {
  return Array.from({ length: 10_000 }, (_, number) => row(number)).join("\n");
}

/** Reports the slowest of the keys, by its median over the rounds. */
function measure(name: string, start: PagerState, keys: string): boolean {
  const timings = keys.split(" ").map((key) => ({ key, times: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    let [state, frame] = [start, draw(start, STYLE)];
    for (const { key, times } of timings) {
      const [started, before] = [performance.now(), frame];
      state = press(state, key).state;
      frame = draw(state, STYLE);
      changes(before, frame);
      times.push(performance.now() - started);
    }
  }
  const medians = timings.map(({ key, times }) => ({ key, ms: times.sort((a, b) => a - b)[ROUNDS / 2] ?? 0 }));
  const { key, ms } = medians.reduce((slowest, one) => (one.ms > slowest.ms ? one : slowest));
  console.log(`${name.padEnd(32)} ${ms.toFixed(1).padStart(5)} ms  (slowest key: ${key}; goal ${GOAL_MS} ms)`);
  return ms <= GOAL_MS;
}

const size = { columns: 100, rows: 50 };
const options = rows((n) => `  --${phrase(n, 2).join("-")}-${n} VALUE\n        ${phrase(n, 14).join(" ")}`);
const longPage = pagerOn([`Usage: garden [OPTIONS]\n\nOptions:\n${options}`], size);
const commands = rows((n) => `  ${phrase(n, 2).join("-")}-${n}    ${phrase(n + 1, 7).join(" ")}`);
const longList = pagerOn([`Usage: garden COMMAND\n\nCommands:\n${commands}`], size);
if (longList.sheet.page.spec.subcommands.length !== 10_000)
  throw new Error("The list did not parse as 10,000 entries.");

const held = [
  measure("scroll a 20,000-line page", longPage, "j Space d G k PageUp g g ] ["),
  measure("search a 20,000-line page", longPage, "/ e Backspace p o l i c y Enter n N N"),
  measure("find among 10,000 subcommands", longList, "f c o m l i Space ! 7 Down Ctrl-u 9 9 9 z"),
  measure("find among 10,000 options", longPage, "- b a c k 1 2 3"),
];
process.exitCode = held.every(Boolean) ? 0 : 1;
