import type { Shell } from "./shells.ts";

const posix = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

const QUOTERS: Record<Shell, (text: string) => string> = {
  bash: posix,
  // With the RC_QUOTES option, two quotes in a row would stand for one.
  zsh: (text) => `'${text.replace(/'+/g, (quotes) => `'${"\\'".repeat(quotes.length)}'`)}'`,
  fish: (text) => `'${text.replace(/['\\]/g, "\\$&")}'`,
  // PowerShell also ends a string at a typographic quote.
  powershell: (text) => `'${text.replace(/['‘’‚‛]/g, "$&$&")}'`,
  nushell: (text) => `"${text.replace(/["\\]/g, "\\$&")}"`,
  elvish: (text) => `'${text.replaceAll("'", "''")}'`,
};

/** A string literal that the shell reads as exactly this text. */
export function quote(shell: Shell, text: string): string {
  return QUOTERS[shell](text);
}
