import { search } from "@inquirer/prompts";
import { flagChoice, type Line } from "../completion/keys/flag.ts";
import { brief } from "../completion/rows.ts";
import { HelpvError, hasCode } from "../errors.ts";
import type { Option } from "../parse/spec.ts";
import { columns, wrap } from "../render/layout.ts";
import { fuzzyFinder } from "../search/fuzzy.ts";
import type { Access } from "../sources/policy.ts";
import type { Session } from "./session.ts";

const DESCRIPTION_ROWS = 3;

/** The line with the flag that the user picks. Undefined if they back out. */
export async function pickFlag(session: Session, line: Line): Promise<Line | undefined> {
  if (!session.isInteractive)
    throw new HelpvError("usage", "Picking a flag needs a terminal.", "Try `helpv spec TOOL`.");
  const { pages } = await session.workspace();
  const { signal } = session.context;
  const read = (access: Access): ReturnType<typeof flagChoice> =>
    session.withProgress("Reading", () => flagChoice(line, (path) => pages.find(path, { access, signal })));

  const choice = await read("packs");
  if (!choice) throw new HelpvError("usage", "There is no command before the cursor.", "Type one, then press the key.");
  if (!choice.options) return (await readIfAllowed(session, choice.command)) ? pickFlag(session, line) : undefined;
  const command = choice.command.join(" ");
  if (choice.options.length === 0) {
    throw new HelpvError("not_found", `${command} has no flag left to add.`, `\`helpv ${command}\` shows its help.`);
  }
  const option = await choose(session, command, choice.options, choice.typed);
  return option && choice.insert(option);
}

/** Being on the line does not allow a program to be run. Throws where no answer would help, as for a missing tool. */
async function readIfAllowed(session: Session, command: string[]): Promise<boolean> {
  const { pages } = await session.workspace();
  const { signal } = session.context;
  try {
    await pages.open(command, { access: "packs", signal });
  } catch (error) {
    if (!hasCode(error, "undocumented", "needs_confirmation")) throw error;
    if (!(await session.confirm(`Run \`${command.join(" ")} --help\` to read its flags?`))) return false;
    await pages.open(command, { access: "confirmed", signal });
  }
  return true;
}

async function choose(
  session: Session,
  message: string,
  options: Option[],
  typed: string,
): Promise<Option | undefined> {
  const { stdin: input, stderr: output, signal } = session.context;
  const { style, width } = session.canvasOf("stderr");
  const rows = columns(
    options.map(({ flags, value, description }) => [
      `${flags.join(", ")}${value ? ` ${value.optional ? `[${value.name}]` : value.name}` : ""}`,
      brief(description),
    ]),
    { style, width: width - 3 },
    0,
  );
  const choices = options.map((option, index) => {
    const lines = wrap(option.description.replace(/\s+/g, " "), width - 3);
    const description = lines.slice(0, DESCRIPTION_ROWS).join("\n") + (lines.length > DESCRIPTION_ROWS ? " …" : "");
    return { value: option, name: rows[index], description };
  });
  const find = fuzzyFinder(
    choices,
    ({ value }) => value.flags.join(" "),
    ({ value }) => value.description,
  );
  // Tab copies a whole row into the query.
  const source = (query = ""): typeof choices => {
    const copied = choices.filter(({ name }) => name === query);
    return copied.length > 0 ? copied : find(query).map(({ item }) => item);
  };

  const backOut = new AbortController();
  const onKey = (_: unknown, key?: { name?: string }): void => void (key?.name === "escape" && backOut.abort());
  input.on("keypress", onKey);
  try {
    return await search(
      {
        message,
        initialValue: typed,
        source,
        pageSize: Math.max(3, Math.min(10, (output.rows ?? 24) - 9)),
        theme: {
          prefix: "",
          style: { message: style.command, highlight: style.flag, searchTerm: style.flag, description: style.quiet },
        },
      },
      { input, output, signal: AbortSignal.any([signal, backOut.signal]), clearPromptOnDone: true },
    );
  } catch (error) {
    if (error instanceof Error && /^(Exit|Abort)PromptError$/.test(error.name)) return undefined;
    throw error;
  } finally {
    input.off("keypress", onKey);
  }
}
