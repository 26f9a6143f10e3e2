import type { Style } from "./style.ts";

export type Highlighter = (code: string, language?: string) => string;

/** Loads cli-highlight only where there is colour to show. */
export async function loadHighlighter(style: Style): Promise<Highlighter> {
  if (!style.isColored) return (code) => code;
  const { highlight, supportsLanguage } = await import("cli-highlight");
  const plain = (text: string): string => text;
  const theme = {
    keyword: style.bold,
    built_in: plain,
    literal: plain,
    number: plain,
    string: style.good,
    comment: style.quiet,
    meta: style.quiet,
    variable: style.placeholder,
    attr: style.flag,
    title: style.bold,
  };
  return (code, language = "bash") => {
    if (!supportsLanguage(language)) return code;
    const painted = highlight(code, { language, theme, ignoreIllegals: true });
    // The grammar knows the shell's syntax, but not a command's flags.
    return /^(bash|sh|zsh|shell)$/.test(language) ? painted.replace(/(?<= )--?[A-Za-z][\w-]*/g, style.flag) : painted;
  };
}
