import lunr from "lunr";
import { MAX_AGE_MS } from "../pages/stored-page.ts";
import type { Cache, CacheKey } from "../store/cache.ts";
import { type Query, stemsOf } from "./query.ts";
import { forgiveTypos } from "./typos.ts";

declare const INDEX_VERSION: string | undefined;

/** The build sets it from the search code and its data. */
export const indexVersion: string = typeof INDEX_VERSION === "string" ? INDEX_VERSION : "source";

const BOOSTS = { name: 3, summary: 2.5, options: 1, text: 0.4 };

/** A page, as stems. */
export type PageDigest = { command: string } & Partial<Record<keyof typeof BOOSTS, string[]>>;

type Header = { stamp: string; builtAt: number; commands: string[]; shards: string[] };
/** For each term, its pages and its weight in each, as "page weight page weight …". */
type Shard = { builtAt: number; postings: Record<string, string> };

export type PageHit = { command: string; score: number };

export type BuiltIndex = { size: number; lookUp: (query: Query) => PageHit[] };

/**
 * A lunr index whose documents are pages, to pick the few that are worth reading for a question.
 * It is stored by the first letter of each term, so that a question loads only what it asks about.
 */
export class PageIndex {
  readonly #cache: Cache;
  readonly #key: CacheKey;

  /** `name` starts with the tool that the index is about, if there is one. */
  constructor(cache: Cache, name: string) {
    this.#cache = cache;
    this.#key = `index:${name}`;
  }

  /** Builds and stores the index. The result can be searched even if another process replaces what was stored. */
  async write(digests: PageDigest[], stamp: string): Promise<BuiltIndex> {
    const builtAt = Date.now();
    const shards = shardByTerm(digests);
    const commands = digests.map(({ command }) => command);
    await Promise.all(
      [...shards].map(([letter, postings]) =>
        this.#cache.set(`${this.#key} #${letter}`, { builtAt, postings } satisfies Shard),
      ),
    );
    // Written last, so that an index that was cut short is not found.
    await this.#cache.set(this.#key, {
      stamp: `${indexVersion} ${stamp}`,
      builtAt,
      commands,
      shards: [...shards.keys()],
    } satisfies Header);
    return { size: commands.length, lookUp: (query) => hitsIn(shards, commands, query) };
  }

  async commands(): Promise<string[]> {
    return (await this.#cache.get<Header>(this.#key))?.commands ?? [];
  }

  /** The pages that match, best first. Undefined if the index is missing or stale. Without `stamp`, any age will do. */
  async lookUp(query: Query, stamp?: string): Promise<PageHit[] | undefined> {
    const header = await this.#cache.get<Header>(this.#key);
    if (!header) return undefined;
    if (stamp && (header.stamp !== `${indexVersion} ${stamp}` || Date.now() - header.builtAt > MAX_AGE_MS))
      return undefined;
    const letters = [...new Set(stemsOf(query).map(shardOf))].filter((letter) => header.shards.includes(letter));
    const shards = await this.#cache.getMany<Shard>(letters.map((letter): CacheKey => `${this.#key} #${letter}`));
    if (shards.some((shard) => shard?.builtAt !== header.builtAt)) return undefined;
    return hitsIn(
      new Map(letters.map((letter, index) => [letter, shards[index]?.postings ?? {}])),
      header.commands,
      query,
    );
  }
}

function hitsIn(shards: Map<string, Shard["postings"]>, commands: string[], query: Query): PageHit[] {
  const postingsIn = (term: string): Shard["postings"] => shards.get(shardOf(term)) ?? {};
  const postingsOf = (term: string): string => (Object.hasOwn(postingsIn(term), term) && postingsIn(term)[term]) || "";
  // A guess made against this index must not count as a known word in the next.
  const forgiven = {
    ...query,
    concepts: query.concepts.map((concept) => ({ ...concept, synonyms: [...concept.synonyms] })),
  };
  forgiveTypos(
    forgiven,
    (letter) => Object.keys(postingsIn(letter)),
    (term) => postingsOf(term) !== "",
  );
  const hits = [...addUp(forgiven, postingsOf)].map(([page, score]) => ({ command: commands[page] ?? "", score }));
  return hits.sort((a, b) => b.score - a.score);
}

function shardOf(term: string): string {
  return /^[a-z]/.test(term) ? term.charAt(0) : "0";
}

function shardByTerm(digests: PageDigest[]): Map<string, Shard["postings"]> {
  const builder = new lunr.Builder();
  for (const [field, boost] of Object.entries(BOOSTS)) builder.field(field, { boost });
  // A long manual should lose little for its length.
  builder.b(0.5);
  for (const [id, digest] of digests.entries()) builder.add({ ...digest, id });
  const { fieldVectors, invertedIndex } = builder.build().toJSON() as {
    fieldVectors: [ref: string, weights: number[]][];
    invertedIndex: [term: string, posting: { _index: number }][];
  };

  const weights = invertedIndex.map(() => new Map<string, number>());
  for (const [ref, vector] of fieldVectors) {
    const page = ref.slice(ref.indexOf("/") + 1);
    for (let at = 0; at < vector.length; at += 2) {
      const pages = weights[vector[at] ?? 0];
      pages?.set(page, (pages.get(page) ?? 0) + (vector[at + 1] ?? 0));
    }
  }
  const shards = new Map<string, Shard["postings"]>();
  for (const [term, { _index }] of invertedIndex) {
    const postings = shards.get(shardOf(term)) ?? {};
    postings[term] = [...(weights[_index] ?? [])]
      .map(([page, weight]) => `${page} ${Math.ceil(weight * 10)}`)
      .join(" ");
    shards.set(shardOf(term), postings);
  }
  return shards;
}

/** Each concept counts once for a page, by the best of its forms. */
function addUp({ concepts, compounds }: Query, postingsOf: (term: string) => string): Map<number, number> {
  const scores = new Map<number, number>();
  for (const [index, { stem, synonyms, hints }] of concepts.entries()) {
    const joined = [...compounds].filter(([, covered]) => covered.includes(index)).map(([term]) => term);
    const best = new Map<number, number>();
    for (const [terms, trust] of [
      [[stem], 1],
      [[...joined, ...synonyms], 0.6],
      [hints, 0.45],
    ] as const) {
      for (const numbers of terms.map((term) => postingsOf(term).split(" ").map(Number))) {
        for (let at = 0; at + 1 < numbers.length; at += 2) {
          const page = numbers[at] ?? 0;
          // The root keeps one rare word from outweighing several others.
          best.set(page, Math.max(best.get(page) ?? 0, trust * Math.sqrt(numbers[at + 1] ?? 0)));
        }
      }
    }
    for (const [page, score] of best) scores.set(page, (scores.get(page) ?? 0) + score);
  }
  return scores;
}
