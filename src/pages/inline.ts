import { OptionSet } from "../parse/merge.ts";
import { sentencesOf } from "../parse/sentences.ts";
import type { Option } from "../parse/spec.ts";
import { argumentsInUsage, optionsInUsage } from "../parse/usage.ts";
import { linesOf, optionFor, type PageContent, type PagePassage, type Source } from "./page.ts";

/** The page of a subcommand that is documented inside its parent's page. */
export function inlinePage(parent: PageContent, name: string): Pick<PageContent, "spec" | "sources" | "passages"> {
  const path = [...parent.path, name];
  const command = path.join(" ");
  const entries = longestPerSource(parent.passages.filter((one) => one.kind === "command" && one.subcommand === name));
  const inParentUsage = parent.spec.usage.filter((form) =>
    `${form.replace(` [${name}`, ` ${name}`)} `.startsWith(`${command} `),
  );
  const inTerms = entries.map(({ term }) => (term.startsWith(parent.command) ? term : `${parent.command} ${term}`));
  const usage = inParentUsage.length > 0 ? inParentUsage : inTerms.sort((a, b) => b.length - a.length).slice(0, 1);

  const sources: Source[] = [];
  const passages: PagePassage[] = [];
  for (const entry of entries) {
    const whole = parent.sources[entry.source] as Source;
    const inside = parent.passages.filter(
      (one) => one.source === entry.source && one.startLine >= entry.startLine && one.endLine <= entry.endLine,
    );
    passages.push(
      ...inside
        .filter((one) => one === entry || one.kind !== "command")
        .map(({ subcommand: _, ...one }) => ({ ...one, source: sources.length })),
    );
    sources.push({
      name: whole.name,
      kind: whole.kind,
      text: linesOf(whole, entry).join("\n"),
      firstLine: entry.startLine,
      sections: [],
    });
  }
  // Known from a usage line alone, it is read on the parent's text.
  if (sources.length === 0) sources.push(...parent.sources);

  const listing = parent.spec.subcommands.find((subcommand) => subcommand.name === name);
  return {
    sources,
    passages,
    spec: {
      command,
      summary: listing?.summary ?? "",
      usage,
      options: ownOptions(parent, passages, [...usage, ...inTerms]),
      subcommands: [],
      arguments: argumentsInUsage(usage, path),
      environment: [],
      examples: parent.spec.examples.filter((example) => example.command.startsWith(`${command} `)),
      topics: [],
      aliases: listing?.aliases.map((alias) => `${parent.command} ${alias}`) ?? [],
    },
  };
}

function longestPerSource(passages: PagePassage[]): PagePassage[] {
  const longest = new Map<number, PagePassage>();
  for (const passage of passages) {
    if (passage.text.length >= (longest.get(passage.source)?.text.length ?? 0)) longest.set(passage.source, passage);
  }
  return [...longest.values()];
}

/** The options defined inside the entry, then those in its syntax, described by the sentences that mention them. */
function ownOptions(parent: PageContent, passages: PagePassage[], forms: string[]): Option[] {
  const options = new OptionSet();
  for (const { flags, text } of passages.filter(({ kind }) => kind === "option")) {
    options.add({ ...optionFor(parent.spec, flags[0] ?? ""), flags, description: text });
  }
  const sentences = passages.filter(({ kind }) => kind === "command").flatMap(({ text }) => sentencesOf(text));
  for (const option of forms.flatMap((form) => optionsInUsage(form, (flag) => Boolean(optionFor(parent.spec, flag))))) {
    const mentions = sentences.filter((sentence) =>
      sentence.split(/[\s,.;:()[\]=/]+/).some((word) => option.flags.includes(word)),
    );
    const isLong = option.flags.some((flag) => flag.length > 2);
    const inParent = optionFor(parent.spec, option.flags.at(-1) ?? "");
    const isParents =
      inParent?.description && (isLong || mentions.length === 0) && Boolean(inParent.value) === Boolean(option.value);
    options.addIfNew(isParents ? inParent : { ...option, description: mentions.join(" ") });
  }
  return options.options;
}
