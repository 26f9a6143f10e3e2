import { expect, test } from "vitest";
import { parseSettings } from "../../src/config/parse.ts";
import { pressesOf } from "../../src/config/sections/keys.ts";
import { pagerOn, press, screenOf } from "./frames.ts";

const keysFrom = (toml: string) => parseSettings(`[keys]\n${toml}`, "config.toml").keys;
const pagerWith = (toml: string) => pagerOn(["Usage: garden"], { rows: 24, keys: keysFrom(toml) });

test.each([
  ["Esc", "Escape"],
  ["pagedown", "PageDown"],
  ["Ctrl-D", "Ctrl-d"],
  ["ctrl+h", "Backspace"],
  ["Shift-g", "G"],
  ["Shift-Up", "Shift-Up"],
  ["Alt-<", "Alt-<"],
  ["F12", "F12"],
  ["Up", "Up"],
  ["-", "-"],
  ["gg", "g g"],
])("%s is %s", (spelling, presses) => expect(pressesOf(spelling).join(" ")).toBe(presses));

test("a binding replaces its action's keys, and wins over another's default", () => {
  const state = pagerWith('quit = ["ZZ", "j"]\nback = []');
  expect(["q", "Z", "ZZ", "j", "Backspace"].map((keys) => press(state, keys).effect?.kind)).toEqual([
    undefined,
    undefined,
    "leave",
    "leave",
    "back",
  ]);
  expect(screenOf(press(state, "?").state).join("\n")).toMatch(/ Down Enter +down a line.* ZZ j +close, or quit/s);
});

test.each([
  ['serach = ["s"]', "config.toml:2: keys.serach is not a setting"],
  ['quit = ["Escpe"]', "keys.quit holds what is not a key"],
  ['quit = [""]', "keys.quit holds what is not a key"],
  ['quit = "q"', "keys.quit must be a list"],
  ['back = ["Ctrl-z"]', "keys.back cannot take Ctrl-z"],
  ['top = ["gg"]\nbottom = ["g"]', "gives one key to two actions"],
])("%s is refused", (toml, message) => expect(() => keysFrom(toml)).toThrow(message));

test("Ctrl-c always leaves, but may be listed", () => {
  expect(keysFrom('quit = ["q", "Ctrl-c"]').quit).toEqual(["q", "Ctrl-c"]);
});
