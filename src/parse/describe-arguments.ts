import type { Argument } from "./spec.ts";
import type { PlacedBlock } from "./summary.ts";
import { typeOfPlaceholder } from "./values.ts";

/** Gives the usage line's arguments their descriptions. Without any there, an arguments section supplies them. */
export function describeArguments(inUsage: Argument[], blocks: PlacedBlock[]): Argument[] {
  const keyOf = (name: string): string => name.toLowerCase().replace(/^\W+|\W+$/g, "");
  const defined = blocks.filter(({ term, region }) => term && region.kind !== "environment");
  if (inUsage.length > 0) {
    const descriptions = new Map(defined.toReversed().map(({ term, text }) => [keyOf(term), text]));
    return inUsage.map((argument) => ({ ...argument, description: descriptions.get(keyOf(argument.name)) ?? "" }));
  }
  return defined
    .filter(({ region, term }) => region.kind === "arguments" && /^[[<]?\w[\w-]*[\]>]?(\.\.\.)?$/.test(term))
    .map(({ term, text }) => {
      const name = term.replace(/^\W+|\W+$/g, "");
      return {
        name,
        required: term.startsWith("<") || /\[required\]/.test(text),
        variadic: term.endsWith("..."),
        type: typeOfPlaceholder(name),
        description: text,
      };
    });
}
