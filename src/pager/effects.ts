import { HelpvError, hasCode, messageOf } from "../errors.ts";
import { openableCommands } from "../navigation/destinations.ts";
import { placeNamed } from "../navigation/named-page.ts";
import type { Navigator } from "../navigation/navigator.ts";
import { type Place, topOf } from "../navigation/place.ts";
import type { OpenOptions } from "../pages/pages.ts";
import type { Style } from "../render/style.ts";
import { findingCommand } from "./finders.ts";
import type { Effect, Overlay, PagerState } from "./state.ts";
import { placeOf, showing } from "./view.ts";

/** What an effect works with. It may change the state many times before it ends. */
export type Stage = {
  navigator: Navigator;
  flags: { llm?: boolean; runHelp?: boolean };
  style: Style;
  readonly state: PagerState;
  change: (how: (state: PagerState) => PagerState) => void;
};

/** Does what a key asked for. Whatever fails is a message, and the user stays where they were. */
export async function perform(stage: Stage, effect: Effect, signal: AbortSignal): Promise<void> {
  stage.navigator.trail.goTo(placeOf(stage.state));
  try {
    await attempt(stage, effect, signal);
  } catch (error) {
    const overlay = hasCode(error, "needs_confirmation") && confirmation(effect, error.message);
    if (overlay) return stage.change((state) => ({ ...state, overlay, message: undefined }));
    const hint = error instanceof HelpvError && error.hint ? ` ${error.hint}` : "";
    const message = signal.aborted ? "Cancelled." : messageOf(error) + hint;
    stage.change((state) => ({ ...state, overlay: undefined, message }));
  }
}

function confirmation(effect: Effect, reason: string): Overlay | undefined {
  // After a no, a question is still answered, from the other tools.
  if (effect.kind === "ask")
    return { kind: "confirm", question: reason, effect: { ...effect, isConfirmed: true }, otherwise: effect };
  if (!("words" in effect || "result" in effect)) return undefined;
  const question = "It sounds destructive, and may ignore --help. Ask it anyway?";
  return { kind: "confirm", question, effect: { ...effect, isConfirmed: true } };
}

async function attempt(stage: Stage, effect: Effect, signal: AbortSignal): Promise<void> {
  const { navigator, flags, change } = stage;
  const { workspace, trail } = navigator;
  const isConfirmed = flags.runHelp || ("isConfirmed" in effect && effect.isConfirmed);
  const options: OpenOptions = { access: isConfirmed ? "confirmed" : "named", signal };
  const reading = (command: string): void => change((state) => ({ ...state, message: `Reading ${command}…` }));
  const arrive = (place: Place): Promise<void> => {
    change((state) => showing({ ...state, message: undefined }, place));
    return navigator.goTo(place);
  };

  switch (effect.kind) {
    case "goTo":
      return arrive(effect.place);
    case "open":
      reading(effect.words.join(" "));
      return arrive(await placeNamed(workspace, effect.words, options));
    case "openChild":
      reading(effect.words.join(" "));
      return arrive(topOf(await workspace.pages.open(effect.words, options)));
    case "openResult":
      reading(effect.result.command);
      return arrive(await navigator.placeOfResult(effect.result, options));
    case "back": {
      const previous = trail.step(-1);
      if (previous) return arrive(previous);
      // `helpv git push` has no page behind it, but its parent is where the user would have come from.
      const parent = stage.state.sheet.page.path.slice(0, -1);
      if (parent.length === 0) throw new HelpvError("not_found", "There is no page to go back to.");
      return arrive(trail.startFrom(topOf(await workspace.pages.open(parent, options))));
    }
    case "listCommands":
      return change((state) => findingCommand(state, openableCommands(workspace)));
    case "ask":
      return (await import("./asking.ts")).askAboutPage(stage, effect.question, { isConfirmed, signal });
  }
}
