import { UniqueNames } from "../tree.ts";

/** How one language spells the names of methods. */
export type Naming = {
  join: (words: string[]) => string;
  /** These get an underscore after them. */
  keywords: string[];
  /** The builder's own methods, and those that mean something to the language. */
  reserved: string[];
};

/** `role` is what tells the name apart where it clashes, or starts with a digit. */
export type WantedName = { words: string[]; role: "command" | "option" };

const SYMBOLS: Record<string, string> = {
  "+": "plus",
  "#": "hash",
  "?": "question",
  "@": "at",
  "%": "percent",
  "!": "bang",
  $: "dollar",
};

/** The lower-case ASCII words of a flag, a subcommand or a choice. There is always one. */
export function wordsOf(name: string): string[] {
  if (/^[-+]?[A-Z]$/.test(name)) return wordsOf(name.replace(/[A-Z]/, (letter) => `upper ${letter.toLowerCase()}`));
  const codeOf = (mark: string): string => ` u${mark.codePointAt(0)?.toString(16)} `;
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
    .replace(/[+#?@%!$]/g, (mark) => ` ${SYMBOLS[mark]} `)
    .replace(/[^ -~]/gu, codeOf)
    .toLowerCase()
    .match(/[a-z\d]+/g);
  return words ?? [...(name.replace(/^-(?=.)/, "") || " ")].map((mark) => codeOf(mark).trim());
}

export function snakeCase(words: string[]): string {
  return words.join("_");
}

/** `--http1.1` keeps a mark between its numbers, so that it is not `--http11`. */
export function camelCase(words: string[]): string {
  return words.reduce((name, word) => name + (/\d$/.test(name) && /^\d/.test(word) ? `_${word}` : capital(word)));
}

/** `lead` goes before a name that would start with a digit. */
export function pascalCase(words: string[], lead: string): string {
  return capital(camelCase(/^\d/.test(words[0] ?? "") ? [lead, ...words] : words));
}

function capital(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Valid, distinct names. Every name that is free as it stands is given first, so that a renamed one takes none. */
export function methodNames(wanted: WantedName[], { join, keywords, reserved }: Naming): string[] {
  const names = new UniqueNames(reserved);
  const named = wanted.map(({ words, role }) => {
    const valid = /^\d/.test(words[0] ?? "") ? [role, ...words] : words;
    const name = keywords.includes(join(valid)) ? `${join(valid)}_` : join(valid);
    return { name: names.isFree(name) ? names.take(name) : undefined, fallback: join([...valid, role]) };
  });
  return named.map(({ name, fallback }) => name ?? names.take(fallback));
}
