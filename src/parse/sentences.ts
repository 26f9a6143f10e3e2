const BOUNDARY = /\n\n|(?<=[.!?][)"”’']?)(?<!\b(?:e\.g|i\.e|etc|vs|cf|resp|approx)\.)(?<!\.\.) +(?=[^a-z])/;

/** Splits unwrapped text into sentences. */
export function sentencesOf(text: string): string[] {
  return text.split(BOUNDARY).filter(Boolean);
}

export function firstSentence(text: string): string {
  return text.split(BOUNDARY, 1)[0] ?? "";
}
