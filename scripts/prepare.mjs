// Builds dist/ when npm installs from a checkout or a git URL. It is plain JavaScript, since tsx may not be there yet.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";

const root = realpathSync(join(import.meta.dirname, ".."));
const { npm_execpath: npmProgram, npm_config_global_prefix: prefix = "" } = process.env;
const npm = (...args) =>
  execFileSync(process.execPath, [npmProgram, ...args, "--global=false"], { cwd: root, stdio: ["ignore", 2, 2] });

// For `npm install -g GIT-URL`, npm prepares its clone with -g still on. So it leaves out the tools of the build,
// and links the global package to the clone, which it is about to delete.
if (!existsSync(join(root, "node_modules", "tsx"))) npm("ci", "--include=dev", "--ignore-scripts");
const links = ["lib/node_modules", "node_modules"].map((folder) => join(prefix, folder, "helpv"));
const link = links.find((path) => prefix && existsSync(path) && realpathSync(path) === root);
if (link && basename(root).startsWith("git-clone")) {
  unlinkSync(link);
  mkdirSync(link);
}

npm("run", "build");
