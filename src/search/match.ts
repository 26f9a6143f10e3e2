import { FIELDS, type PageTerms } from "./entries.ts";
import type { Query } from "./query.ts";

/** `closeness` is 0 for the user's own word, 1 for a synonym and 2 for a hint. */
type Hit = { concept: number; field: number; closeness: number };

/** What one entry has of the question. It holds counts only: the weights are applied in `score.ts`. */
export type EntryMatch = {
  entry: number;
  hits: Hit[];
  /** The words in each field. */
  lengths: number[];
  /** For each sentence with more than one of the concepts, which ones, as bits. */
  sentences: number[];
  /** The concepts that directly follow the one before them, as in the question, as bits. */
  phrases: number;
  /** The largest share of one spelling of its name that the question has, and the same for its first sentence. */
  nameShare: number;
  headShare: number;
};

export type PageMatch = {
  terms: PageTerms;
  entries: EntryMatch[];
  /** For each concept, how many of the page's entries have it. A stand-in counts for a part. */
  counts: number[];
};

type Meaning = { concept: number; closeness: number };

const [NAME, HEAD] = [FIELDS.indexOf("name"), FIELDS.indexOf("head")];

/** Makes the function that finds a question's words in a page, in one pass over its text. */
export function matcherFor(query: Query): (terms: PageTerms) => PageMatch {
  const meanings = meaningsOf(query);
  // Stems hold only letters and digits, so nothing that the user typed is a pattern.
  const anyStem = new RegExp(` (?:${[...meanings.keys()].join("|") || "\\0"}) `);
  return (terms) => {
    const lines = terms.text.split("\n");
    const entries: EntryMatch[] = [];
    for (const [entry, { flags }] of terms.entries.entries()) {
      const match: EntryMatch = { entry, hits: [], lengths: [], sentences: [], phrases: 0, nameShare: 0, headShare: 0 };
      for (let field = 0; field < FIELDS.length; field++) {
        const line = lines[entry * FIELDS.length + field] ?? "";
        match.lengths.push(line.length > 2 && anyStem.test(line) ? matchField(line, field, meanings, match) : 0);
      }
      if (entry === 0 || match.hits.length > 0 || flags?.some((flag) => query.flags.includes(flag)))
        entries.push(match);
    }
    return { terms, entries, counts: countEntries(query, entries) };
  };
}

function countEntries({ concepts }: Query, entries: EntryMatch[]): number[] {
  const counts = concepts.map(() => 0);
  for (const { hits } of entries) {
    let seen = 0;
    for (const { concept, closeness } of hits) {
      if (!(seen & (1 << concept))) counts[concept] = (counts[concept] ?? 0) + (closeness === 0 ? 1 : 0.3);
      seen |= 1 << concept;
    }
  }
  return counts;
}

function meaningsOf({ concepts, compounds }: Query): Map<string, Meaning[]> {
  const meanings = new Map<string, Meaning[]>();
  const add = (stem: string, concept: number, closeness: number): void => {
    const known = meanings.get(stem) ?? [];
    // A word that the user typed is not also a stand-in for another of their words.
    const isTaken = known.some((other) => other.concept === concept || (other.closeness === 0 && closeness > 0));
    if (!isTaken) meanings.set(stem, [...known, { concept, closeness }]);
  };
  for (const [index, { stem }] of concepts.entries()) add(stem, index, 0);
  for (const [stem, covered] of compounds) for (const index of covered) add(stem, index, 0);
  for (const [index, { synonyms }] of concepts.entries()) for (const stem of synonyms) add(stem, index, 1);
  for (const [index, { hints }] of concepts.entries()) for (const stem of hints) add(stem, index, 2);
  return meanings;
}

/** Adds a field's hits to `match`, and returns the field's length. */
function matchField(line: string, field: number, meanings: Map<string, Meaning[]>, match: EntryMatch): number {
  let total = 0;
  for (const sentence of line.slice(1, -1).split(" . ")) {
    const words = sentence.split(" ");
    let [seen, previous, matched] = [0, 0, 0];
    for (const word of words) {
      const found = meanings.get(word);
      let current = 0;
      for (const { concept, closeness } of found ?? []) {
        match.hits.push({ concept, field, closeness });
        current |= 1 << concept;
      }
      if (found) matched += found[0]?.closeness === 0 ? 1 : 0.7;
      match.phrases |= current & (previous << 1);
      seen |= current;
      previous = current;
    }
    if (seen & (seen - 1)) match.sentences.push(seen);
    if (field === NAME) match.nameShare = Math.max(match.nameShare, matched / words.length);
    if (field === HEAD) match.headShare = Math.max(match.headShare, matched / (words.length + 1));
    total += words.length;
  }
  return total;
}
