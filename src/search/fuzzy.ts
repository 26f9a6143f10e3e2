import * as untyped from "fzf";

type FzfResultItem<Item> = { item: Item; positions: Set<number> };
type FzfOptions<Item> = {
  selector: (item: Item) => string;
  match: unknown;
  fuzzy?: "v1" | "v2" | false;
  tiebreakers?: ((a: FzfResultItem<Item>, b: FzfResultItem<Item>) => number)[];
};

// The package's own types import each other without file endings, which Node's resolution cannot follow.
const { Fzf, extendedMatch } = untyped as unknown as {
  Fzf: new <Item>(items: Item[], options: FzfOptions<Item>) => { find: (query: string) => FzfResultItem<Item>[] };
  extendedMatch: unknown;
};

export type FuzzyMatch<Item> = {
  item: Item;
  /** The matched letters, as indexes into the name and into the description. */
  inName: number[];
  inDescription: number[];
};

type Entry<Item> = { item: Item; name: string; text: string };

/**
 * Makes a function from a query in fzf's syntax (`^start`, `end$`, `'exact`, `!not`, `a | b`) to the items that match.
 * Matches by name come first, best first. An empty query gives every item, in order.
 */
export function fuzzyFinder<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  descriptionOf?: (item: Item) => string,
): (query: string) => FuzzyMatch<Item>[] {
  const entries: Entry<Item>[] = items.map((item) => {
    const name = nameOf(item);
    return { item, name, text: `${name} ${descriptionOf?.(item) ?? ""}` };
  });
  const byName = new Fzf(entries, {
    selector: ({ name }) => name,
    match: extendedMatch,
    tiebreakers: [(a, b) => a.item.name.length - b.item.name.length],
  });
  // Scattered letters can be found in any sentence, so descriptions match whole runs only.
  const byText =
    descriptionOf && new Fzf(entries, { selector: ({ text }) => text, match: extendedMatch, fuzzy: false });
  return (query) => {
    const named = byName.find(query.trim());
    const taken = new Set(named.map(({ item }) => item));
    const described = byText?.find(query.trim().replace(/(^| )'/g, "$1")).filter(({ item }) => !taken.has(item));
    return [...named, ...(described ?? [])].map(toMatch);
  };
}

function toMatch<Item>({ item: { item, name }, positions }: FzfResultItem<Entry<Item>>): FuzzyMatch<Item> {
  const sorted = [...positions].sort((a, b) => a - b);
  return {
    item,
    inName: sorted.filter((at) => at < name.length),
    inDescription: sorted.filter((at) => at > name.length).map((at) => at - name.length - 1),
  };
}
