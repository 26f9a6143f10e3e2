import { wrapperOf } from "../explain/data.ts";
import type { Page } from "../pages/page.ts";
import { type Row, rowsOf } from "./rows.ts";
import { type Position, walk } from "./walk.ts";

export type FindPage = (path: string[]) => Promise<Page | undefined>;

type ToolPosition = Position & {
  /** The tool and its subcommands so far. */
  command: string[];
  page: Page | undefined;
  /** It runs another command, as `sudo` does, and that one's name is due. */
  awaitsCommand: boolean;
};

const MAX_WRAPPERS = 8;

/** Follows a command's finished words through its pages, and into any command that it runs. */
export async function followCommand(
  words: string[],
  findPage: FindPage,
  depth: number = 0,
): Promise<ToolPosition | undefined> {
  const [tool, ...rest] = words;
  if (tool === undefined) return undefined;
  let page: Page | undefined;
  const at = await walk(rest, async (path) => {
    page = await findPage([tool, ...path]);
    return page ? rowsOf(page.spec) : (wrapperOf([tool, ...path].join(" "))?.valueFlags ?? []).map(valueRow);
  });
  const command = [tool, ...at.path];
  const wrapper = depth < MAX_WRAPPERS ? wrapperOf(command.join(" ")) : undefined;
  if (!wrapper?.runs || (wrapper.separated && !at.flagsEnded)) return { ...at, command, page, awaitsCommand: false };

  const operands = at.operands.filter((index) =>
    wrapper.separated ? index > rest.indexOf("--") : !/^\w+=/.test(rest[index] ?? ""),
  );
  const inner = operands[wrapper.after];
  if (inner !== undefined) return followCommand(rest.slice(inner), findPage, depth + 1);
  return { ...at, command, page, awaitsCommand: !at.awaited && operands.length === wrapper.after };
}

function valueRow(word: string): Row {
  return { word, kind: "value", key: word, values: "files", description: "" };
}
