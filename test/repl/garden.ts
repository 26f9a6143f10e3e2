import { newUser } from "../support/user.ts";

const ROOT = `Usage: garden [OPTIONS] COMMAND

Look after a garden.

Commands:
  water    Give the plants a drink
  plant    Put something in the ground
  destroy  Dig everything up
  broken   A command whose help fails

Options:
  -q, --quiet    Say less
  -s, --shade    Work in the shade
${Array.from({ length: 40 }, (_, at) => `      --bed-${at + 1}   Work on bed number ${at + 1}`).join("\n")}`;

const WATER = `Usage: garden water [OPTIONS] [BED]

Give the plants a drink.

Options:
  -l, --litres N   How much to pour on each plant, measured at the tap and
                   rounded up to a whole can
  -m, --mist       Spray a fine fog over the leaves
  -r, --rain       Use the barrel

Examples:
  # Soak the roses
  garden water --litres 9 roses`;

const PLANT = "Usage: garden plant COMMAND\n\nCommands:\n  tree  Plant a tree\n  bulb  Plant a bulb";
const TREE = "Usage: garden plant tree [OPTIONS]\n\nOptions:\n  --stake  Tie the sapling to a post";
const DESTROY = "Usage: garden destroy [OPTIONS]\n\nOptions:\n  --roots  Take the stumps too";
const MOWER = "Usage: mower [OPTIONS]\n\nOptions:\n  --mulch  Leave the clippings\n  --edge   Trim the border";

/** A user with a tool three levels deep, and a flat one. */
export function gardener() {
  const user = newUser();
  // bash would write its history into the home folder while the test removes it.
  user.env.HISTFILE = "";
  user.tool("garden", {
    "--help": ROOT,
    "water --help": WATER,
    "plant --help": PLANT,
    "plant tree --help": TREE,
    "destroy --help": DESTROY,
  });
  user.tool("mower", { "--help": MOWER });
  return { ...user, repl: (...lines: string[]) => user.run([], { input: `${lines.join("\n")}\n` }) };
}
