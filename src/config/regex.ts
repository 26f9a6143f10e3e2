/** Compiles a pattern in the syntax of Rust's regex crate, as far as JavaScript can express it. */
export function compilePattern(pattern: string): RegExp {
  const flags = new Set<string>();
  let source = pattern
    // A flag on one group is taken for the whole pattern.
    .replace(/(?<!\\)\(\?([imsxu]+)([:)])/g, (_, letters: string, end: string) => {
      for (const letter of letters) flags.add(letter);
      return end === ":" ? "(?:" : "";
    })
    .replaceAll("(?P<", "(?<")
    .replace(/\[:(\w+):\]/g, (whole, name: string) => POSIX_CLASSES[name] ?? whole)
    .replace(
      /\\(.)/g,
      (whole, letter: string) =>
        ANCHORS[letter] ?? (/[- #&~"':]/.test(letter) ? `\\x${letter.charCodeAt(0).toString(16)}` : whole),
    );
  if (flags.delete("x")) source = source.replace(/(\\.)|#.*|\s+/g, (_, escaped?: string) => escaped ?? "");
  // JavaScript's Unicode mode is stricter than Rust, so it is on only where it is needed.
  flags.delete("u");
  if (/\\p\{/i.test(source)) flags.add("u");
  return new RegExp(source, [...flags].join(""));
}

const ANCHORS: Record<string, string> = { A: "^", z: "$" };
const POSIX_CLASSES: Record<string, string> = {
  alpha: "A-Za-z",
  alnum: "A-Za-z0-9",
  digit: "0-9",
  lower: "a-z",
  upper: "A-Z",
  space: "\\s",
  blank: " \\t",
  word: "\\w",
};
