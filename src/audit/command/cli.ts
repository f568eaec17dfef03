#!/usr/bin/env node
import { run } from "./run.ts";

// A reader such as `head` may close the pipe early, which changes nothing about the result.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});
// Node's own status for a crash is 1, which would pass for findings.
process.on("uncaughtException", (error) => {
  console.error("spinbutton-audit:", error);
  process.exit(2);
});

// On these signals Playwright closes its browser, but leaves the process running.
const stopper = new AbortController();
for (const signal of ["SIGTERM", "SIGHUP"]) {
  process.on(signal, () => stopper.abort(new Error(`Stopped by ${signal}.`)));
}

const status = await run(process.argv.slice(2), process, stopper.signal);
// A setup module may have left a timer or a connection open.
process.stdout.write("", () => process.exit(status));
