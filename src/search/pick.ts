import type { Scored } from "./score.ts";
import type { Weights } from "./weights.ts";

/** The best results, one for each thing however many names it has, and not all from one page. */
export function pickBest(scored: Scored[], limit: number, weights: Weights): Scored[] {
  const seen = new Set<string>();
  const perPage = new Map<string, number>();
  const best: Scored[] = [];
  for (const result of scored.toSorted((a, b) => b.score - a.score || a.command.length - b.command.length)) {
    const { entry, terms } = result;
    const key = entry.child
      ? result.command
      : `${terms.identity} ${entry.flags ?? (entry.kind === "command" ? "" : `#${entry.passages}`)}`.trim();
    if (seen.has(key)) continue;
    seen.add(key);
    const before = perPage.get(result.command) ?? 0;
    perPage.set(result.command, before + 1);
    best.push({ ...result, score: result.score - weights.samePage * Math.min(before, 4) });
    if (best.length >= limit * 6) break;
  }
  return best.sort((a, b) => b.score - a.score).slice(0, limit);
}
