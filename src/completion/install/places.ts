import { platform } from "node:os";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import { type Env, foldersOf, xdgFolder } from "../../config/folders.ts";
import { exists, pathFolders } from "../../sources/locate.ts";
import type { Shell } from "../shells.ts";

/** The usual place for one user's completion of a tool. */
export function usualScriptFile(shell: Shell, tool: string, env: Env): string {
  const config = dirname(rcFileOf(shell, env));
  switch (shell) {
    case "bash": {
      const chosen = env.BASH_COMPLETION_USER_DIR?.split(delimiter).find((folder) => isAbsolute(folder));
      return join(chosen ?? join(xdgFolder(env, "DATA"), "bash-completion"), "completions", tool);
    }
    case "zsh":
      return join(config, ".zfunc", `_${tool}`);
    case "fish":
      return join(config, "completions", `${tool}.fish`);
    case "powershell":
      return join(config, "completions", `${tool}.ps1`);
    case "nushell":
      return join(config, "autoload", `${tool}-completion.nu`);
    case "elvish":
      return join(config, "completions", `${tool}.elv`);
  }
}

/** The file that an interactive shell reads as it starts. */
export function rcFileOf(shell: Shell, env: Env): string {
  const { home } = foldersOf(env);
  const config = xdgFolder(env, "CONFIG");
  const native = env.XDG_CONFIG_HOME ? config : (env.APPDATA ?? config);
  switch (shell) {
    case "bash":
      return join(home, ".bashrc");
    case "zsh":
      return join(env.ZDOTDIR && isAbsolute(env.ZDOTDIR) ? env.ZDOTDIR : home, ".zshrc");
    case "fish":
      return join(config, "fish", "config.fish");
    case "powershell": {
      const folder = platform() === "win32" ? join(home, "Documents", "PowerShell") : join(config, "powershell");
      return join(folder, "Microsoft.PowerShell_profile.ps1");
    }
    case "nushell": {
      const isMacDefault = platform() === "darwin" && !env.XDG_CONFIG_HOME;
      return join(isMacDefault ? join(home, "Library", "Application Support") : native, "nushell", "config.nu");
    }
    case "elvish": {
      const legacy = join(home, ".elvish", "rc.elv");
      return exists(legacy) ? legacy : join(native, "elvish", "rc.elv");
    }
  }
}

/** The `share` folders in which packages put their completions. */
export function shareFolders(env: Env): string[] {
  const listed = (env.XDG_DATA_DIRS || "/usr/local/share:/usr/share").split(delimiter);
  const beside = pathFolders(env).map((bin) => join(dirname(bin), "share"));
  return [...new Set([xdgFolder(env, "DATA"), ...listed, ...beside])].filter((folder) => isAbsolute(folder));
}
