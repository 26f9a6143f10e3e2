import { HelpvError } from "../errors.ts";

const MAX_BYTES = 1_000_000;
const MAX_NESTING = 100;

export function limitSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new HelpvError("too_large", "The input is over 1 MB.", "Give helpv a part of it.");
}

export function limitNesting(levels: number): void {
  if (levels > MAX_NESTING) {
    throw new HelpvError("too_large", `The input is nested deeper than ${MAX_NESTING}.`, "Give helpv an inner part.");
  }
}
