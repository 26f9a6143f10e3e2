import type { BuilderLanguage, DocsFormat } from "../../generate/formats.ts";
import type { Helpv } from "../../library/helpv.ts";
import type { DiscoverOptions } from "../../library/options.ts";
import { type OutputFlags, writeOutput } from "../output-file.ts";
import type { Handler } from "../session.ts";

type Flags = OutputFlags & { depth?: number; runHelp?: boolean };
type Make = (helpv: Helpv, format: string, command: string[], options: DiscoverOptions) => Promise<string>;

// The formats were checked when the arguments were parsed.
export const generateDocs = generator((helpv, format, command, options) =>
  helpv.generate("docs", format as DocsFormat, command, options),
);
export const generateBuilder = generator((helpv, language, command, options) =>
  helpv.generate("builder", language as BuilderLanguage, command, options),
);

function generator(make: Make): Handler<Flags> {
  return async (session, [format = "", ...command], flags) => {
    const helpv = await session.helpv();
    const options = { depth: flags.depth, signal: session.context.signal };
    await writeOutput(session, flags, () =>
      session.withProgress(`Reading ${command.join(" ")}`, (onProgress) =>
        session.confirming(flags.runHelp, (runHelp) =>
          make(helpv, format, command, { ...options, runHelp, onProgress }),
        ),
      ),
    );
    return 0;
  };
}
