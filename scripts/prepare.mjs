// Builds dist/ when npm installs from a checkout or a git URL. It is plain JavaScript, since tsx may not be there yet.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, realpathSync, renameSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";

const root = realpathSync(join(import.meta.dirname, ".."));
const { npm_execpath: npmProgram, npm_config_global_prefix: prefix = "" } = process.env;
const npm = (...args) =>
  execFileSync(process.execPath, [npmProgram, ...args, "--global=false"], { cwd: root, stdio: ["ignore", 2, 2] });

/**
 * For `npm install -g GIT-URL`, npm prepares its clone with -g still on. That sets aside the package that it was
 * installing, with its dependencies, for a link to the clone, which it is about to delete. This puts the package back.
 */
function undoGlobalLink(modules) {
  const link = join(modules, "helpv");
  if (!existsSync(link) || realpathSync(link) !== root) return;
  const setAside = readdirSync(modules).find((name) => name.startsWith(".helpv-"));
  unlinkSync(link);
  if (setAside) renameSync(join(modules, setAside), link);
  else mkdirSync(link);
}

if (prefix && basename(root).startsWith("git-clone")) {
  for (const folder of ["lib/node_modules", "node_modules"]) undoGlobalLink(join(prefix, folder));
}
// With -g on, npm also leaves out the tools of the build.
if (!existsSync(join(root, "node_modules", "tsx"))) npm("ci", "--include=dev", "--ignore-scripts");
npm("run", "build");
