import lunr from "lunr";

// Shorter than lunr's own list, which drops words that carry meaning here: all, only, no, not, without.
const STOP_WORDS = new Set(
  `a about also am an and any are as at be been being but by can could did do does doing e eg etc for from g had has have he
  how i ie if in into is it its itself ll may me might must my need of on onto or our please s shall should so some such t than
  that the their them then there these they this those to us ve via want was way we were what when whether which while whose why
  will with you your`.split(/\s+/),
);

// Porter's rules miss these, or run two different words together.
const IRREGULAR: Record<string, string> = {
  cannot: "not",
  children: "child",
  indices: "index",
  written: "write",
  shown: "show",
  built: "build",
  made: "make",
  sent: "send",
  kept: "keep",
  found: "find",
  ran: "run",
  added: "add",
  adding: "add",
  one: "one",
  use: "use",
  used: "use",
  uses: "use",
  using: "use",
  container: "container",
  containers: "container",
  general: "general",
  news: "news",
};

const stems = new Map<string, string>(Object.entries(IRREGULAR));
const MAX_REMEMBERED = 200_000;

export function stem(word: string): string {
  let stemmed = stems.get(word);
  if (stemmed === undefined) {
    stemmed = word.length > 40 ? word.slice(0, 40) : lunr.stemmer(new lunr.Token(word, {})).toString();
    if (stems.size < MAX_REMEMBERED) stems.set(word, stemmed);
  }
  return stemmed;
}

/** Lower-case words, stop words included. Nothing in the text is syntax. */
export function wordsOf(text: string): string[] {
  const spaced = text.replace(/(?<=[a-z]{2})(?=[A-Z][a-z])/g, " ").toLowerCase();
  return spaced.replace(/(?:ca|wo)?n['’]t\b/g, " not").match(/[a-z0-9\u00c0-\u024f\u0370-\u1fff\u3040-\ud7ff]+/g) ?? [];
}

export function isStopWord(word: string): boolean {
  return STOP_WORDS.has(word);
}

/** The stems of the words that mean something. */
export function termsOf(text: string): string[] {
  const terms: string[] = [];
  for (const word of wordsOf(text)) if (!STOP_WORDS.has(word)) terms.push(stem(word));
  return terms;
}

/** The flags that a text mentions. */
export function flagsIn(text: string): string[] {
  return text.match(/(?<![\w-])--?[A-Za-z0-9][\w-]*/g) ?? [];
}
