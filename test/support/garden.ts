import type { User } from "./user.ts";

const HELPS = {
  "--help": `Usage: garden [OPTIONS] COMMAND

Look after the plants in a garden

Commands:
  water    Water the plants in a bed
  sow      Create a new bed from seeds
  harvest  Collect the ripe crops
  beds     List the beds

Options:
  -q, --quiet  Print less`,
  "water --help": `Usage: garden water [OPTIONS] BED

Water the plants in a bed

Options:
  -l, --litres N       How much to pour
  -d, --detach         Return at once, and leave the sprinkler on
  -n, --dry-run        Print the plan only
      --maxdepth N     Soak no further down than this
      --no-fertilizer  Leave the fertilizer out
      --fertilizer MIX Add a fertilizer to the can
  -R, --rain           Count the rainfall too
  -r, --recursive      Include the beds inside this one
      --moon PHASE     Time it by the sky
      --hose           Deprecated: use the sprinkler on the roses
      --spray          Use the sprinkler on the roses

Examples:
  # Water at midnight
  garden water --moon full herbs`,
  "sow --help": `Usage: garden sow [OPTIONS] SEEDS

Create a new bed from seeds

Options:
  -s, --spacing CM  The distance between two seeds
      --into DIR    The directory that keeps the bed's records`,
  "harvest --help": `Usage: garden harvest [OPTIONS]

Collect the ripe crops

Options:
  -b, --basket NAME  Where the crops go
      --green        Also take unripe tomatoes`,
  "beds --help": `Usage: garden beds [OPTIONS]

List the beds

Options:
  -a, --all  Include the fallow ones`,
};

/** A tool with subcommands and no man page. */
export function installGarden(user: User, changes: Record<string, string> = {}) {
  user.tool("garden", { ...HELPS, ...changes });
}

/** A tool with a man page, whose one option has a long entry. */
export function installKettle(user: User) {
  user.script("kettle", "exit 1");
  user.manual(
    "kettle",
    `.TH KETTLE 1
.SH NAME
kettle \\- boil water for tea
.SH SYNOPSIS
.B kettle
[OPTIONS]
.SH OPTIONS
.TP
.B \\-w, \\-\\-whistle
Make a sound at the end. The sound is made by steam that leaves the spout, and it grows louder with time.
Older models have a cap that must be fitted by hand before the start, and that gets hot.
A cap that is lost can be ordered from the maker, who ships it within a week or two of the order.
To wake a sleeping household, give the option twice (e.g kettle \\-w \\-w now to wake them).
Dogs dislike it, and neighbours in thin buildings have been known to complain about it.
.TP
.B \\-\\-descale
Dissolve the chalk on the element.
`,
  );
}
