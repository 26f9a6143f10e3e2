/** The command that an unfinished line ends in. */
type LastCommand = {
  /** The finished words, without their quotes. */
  words: string[];
  /** What is typed of the next word, as it stands in the line. */
  current: string;
};

// Quotes may still be open. A parser would reject that, and would cost Tab more time than all the rest.
const TOKEN =
  /\d*(?:[<>]+&?|&>+)(?!\()|[$<>]?\(|[)`|;&\n]|(?:\\.?|'[^']*'?|"(?:\\.?|[^"\\])*"?|\$(?!\()|[^\s|;&()<>`\\'"$])+/gs;
const KEYWORD = /^(if|then|elif|else|do|while|until|!|\{|and|or|not|begin|\w+\+?=.*)$/s;

export function lastCommand(line: string): LastCommand {
  const outer: string[][] = [];
  let [words, current, isTarget, inBackticks] = [[] as string[], "", false, false];
  for (const { 0: token, index } of line.replaceAll("\\\n", "  ").matchAll(TOKEN)) {
    const opens = token === "`" ? !inBackticks : /^[$<>]?\($/.test(token);
    if (token === "`") inBackticks = !inBackticks;
    if (opens) {
      outer.push(words);
      words = [];
    } else if (token === ")" || token === "`") words = [...(outer.pop() ?? []), "…"];
    else if (/^[|;&\n]$/.test(token)) words = [];
    else if (/^\d*&?[<>]/.test(token)) isTarget = true;
    else if (index + token.length === line.length) current = line.slice(index);
    else if (isTarget) isTarget = false;
    else if (words.length > 0 || !KEYWORD.test(token)) words.push(unquote(token));
  }
  return { words, current };
}

/** Where the word that holds the cursor ends. Between words, that is the cursor. */
export function endOfWord(line: string, cursor: number): number {
  const token = [...line.matchAll(TOKEN)].findLast(({ index }) => index < cursor);
  return Math.max(cursor, token ? token.index + token[0].length : 0);
}

function unquote(word: string): string {
  return word.replace(/\\(.)|'([^']*)'|"([^"]*)"/gs, "$1$2$3");
}
