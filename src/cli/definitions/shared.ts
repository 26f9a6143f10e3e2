import { type Command, InvalidArgumentError, Option } from "commander";
import type { Handler } from "../session.ts";

/** Makes a commander action of a handler that is loaded only when its command runs. */
export type Lazily = <Flags>(load: () => Promise<Handler<Flags>>) => (...parameters: unknown[]) => Promise<void>;

/** Adds a group of subcommands. */
export type Definer = (program: Command, lazily: Lazily) => void;

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

export const depthOption = (): Option =>
  new Option("--depth <n>", "levels of subcommands to read").argParser(wholeNumber(0, 8));
export const inOption = (): Option =>
  new Option("--in <command>", "look only in this page, or this tool with its subcommands");
export const limitOption = (): Option =>
  new Option("--limit <n>", "the number of results").argParser(wholeNumber(1, 100));
export const runHelpOption = (): Option =>
  new Option("--run-help", "allow running --help where helpv would otherwise ask first");
