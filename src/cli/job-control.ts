import type { JobControl } from "../terminal/terminal.ts";

let onStopRequest: (() => void) | undefined;

/** This process, as a job of the user's shell. */
export const jobControl: JobControl = {
  suspend() {
    if (process.platform === "win32") return;
    // With a listener, the signal would not stop anything.
    if (onStopRequest) process.off("SIGTSTP", onStopRequest);
    // The whole group, as the terminal would: the shell may be waiting on a wrapper such as npx.
    process.kill(0, "SIGTSTP");
    if (onStopRequest) process.on("SIGTSTP", onStopRequest);
    // The window may have been resized while another job had it.
    process.kill(process.pid, "SIGWINCH");
  },

  listen({ exit, stopRequest, resume }) {
    onStopRequest = stopRequest;
    process.on("exit", exit).on("SIGTSTP", stopRequest).on("SIGCONT", resume);
    return () => {
      onStopRequest = undefined;
      process.off("exit", exit).off("SIGTSTP", stopRequest).off("SIGCONT", resume);
    };
  },
};
