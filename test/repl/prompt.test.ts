import { describe, expect, test, vi } from "vitest";
import { lacks } from "../support/programs.ts";
import { openTerminal } from "../support/terminal.ts";
import { gardener } from "./garden.ts";

async function atPrompt(user = gardener()) {
  const terminal = openTerminal(user);
  terminal.enter("helpv");
  await terminal.shows("helpv>");
  return terminal;
}

describe.skipIf(lacks("tmux"))("in a terminal", () => {
  test("keys typed ahead are kept, Tab completes, and Ctrl-D leaves", async () => {
    const terminal = await atPrompt();
    terminal.press(":op", "Tab", "garde", "Tab", "Enter", "wa", "Tab", "Enter", "--mi", "Tab", "Enter");
    await terminal.shows(/helpv garden › water> --mist\s+-m, --mist\s+Spray.*water>$/ms);
    terminal.press("C-d");
    await terminal.shows(/^\$$/m);
    terminal.enter("echo status $?");
    await terminal.shows("status 0");
  });

  test("clear clears the screen", async () => {
    const terminal = await atPrompt();
    terminal.press(":open garden", "Enter");
    terminal.enter("clear");
    await terminal.shows(/^\s*helpv garden>\s*$/);
  });

  test("history outlives the run", async () => {
    const terminal = await atPrompt();
    terminal.press(":open garden water", "Enter", "C-d");
    await terminal.shows(/^\$$/m);
    terminal.enter("clear; helpv");
    await terminal.shows(/^Ask.*\nhelpv>\s*$/);
    terminal.press("Up");
    await terminal.shows("helpv> :open garden water");
  });

  test("a paste of several lines is one input, and waits for Enter", async () => {
    const terminal = await atPrompt();
    terminal.press(":open garden water", "Enter", ":up", "Enter", "C-l");
    await terminal.shows(/^helpv garden>\s*$/);
    terminal.tmux("set-buffer", "garden water --mist\ngarden water --rain\n");
    terminal.tmux("paste-buffer", "-p");
    expect(await terminal.shows("garden water --mist↵garden water --rain")).not.toContain("fog");
    terminal.press("Enter");
    const screen = await terminal.shows(/fine fog.*the barrel.*helpv garden>/s);
    expect(screen.slice(screen.indexOf("fine fog")).match(/helpv garden>/g)).toHaveLength(1);
  });

  test("slow work shows progress, and Ctrl-C cancels it but keeps the REPL", async () => {
    const user = gardener();
    user.script("snail", "sleep 60");
    user.config("[tools.snail]\ntimeout = 60");
    const terminal = await atPrompt(user);
    terminal.enter(":open snail");
    await terminal.shows("Reading snail");
    terminal.press("C-c");
    await terminal.shows("Cancelled.");
    terminal.press("half a line", "C-c", ":open garden", "Enter");
    await terminal.shows("helpv garden>");
  });

  test("the pickers search, pick and back out", async () => {
    const terminal = await atPrompt();
    terminal.press(":open", "Enter", "gardn");
    await terminal.shows("❯ garden");
    terminal.press("Enter", "water", "Enter", ":history", "Enter");
    await terminal.shows(/❯ garden water\s+garden\n/);
    terminal.press("Escape");
    await vi.waitFor(() => expect(terminal.screen()).toMatch(/water>\s*$/), 30_000);
    terminal.press(":history", "Enter", "Down", "Enter");
    await terminal.shows(/helpv garden>\s*$/);
  });

  test("a destructive verb is passed on only after a yes", async () => {
    const user = gardener();
    const terminal = await atPrompt(user);
    terminal.press(":open garden destroy", "Enter");
    await terminal.shows("Ask it anyway?");
    terminal.press("Enter");
    await terminal.shows("Cancelled.");
    expect(user.calls()).toEqual(["garden --help"]);
    terminal.press("Up", "Enter", "y", "Enter");
    await terminal.shows("helpv garden › destroy>");
  });

  test("a tool that a question names is read after a yes, and Ctrl-C there cancels", async () => {
    const user = gardener();
    user.tool("hoe", {});
    const terminal = await atPrompt(user);
    terminal.enter("how do I weed with hoe");
    await terminal.shows("Run `hoe --help`?");
    terminal.press("C-c");
    await terminal.shows("Cancelled.");
    terminal.enter("how do I leave the clippings with mower");
    await terminal.shows("Run `mower --help`?");
    expect(user.calls()).toEqual([]);
    terminal.press("y", "Enter");
    await terminal.shows("mower --mulch");
  });

  test(":view opens at the entry shown last, and returns on the page where the pager ended", async () => {
    const terminal = await atPrompt();
    terminal.press(":open garden", "Enter");
    terminal.enter("--bed-12");
    terminal.enter(":view");
    await terminal.shows(/^ +--bed-12 .*line 25/s);
    terminal.press("f", "wat", "Enter", "q");
    await terminal.shows("helpv garden › water>");
    terminal.press(":back", "Enter", ":view", "Enter");
    await terminal.shows(/^ +--bed-12 .*line 25/s);
  });
});
