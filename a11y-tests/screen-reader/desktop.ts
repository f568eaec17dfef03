import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

/** Only ends a hang: nothing here measures time. */
const DEADLINE_MS = 60_000;
const POLL_MS = 10;

/** Each Debian package that the tests need, and a program or file that shows it is there. */
const PACKAGES = {
  orca: "orca",
  "at-spi2-core": "/usr/share/dbus-1/services/org.a11y.Bus.service",
  dbus: "dbus-daemon",
  procps: "pgrep",
  xvfb: "Xvfb",
  xdotool: "xdotool",
  openbox: "openbox",
  chromium: "chromium",
  "firefox-esr": "firefox-esr",
};

/** Runs a program beside a guard, which ends its whole process group when the pipe closes: even if Node is killed. */
const GUARDED = 'signal=$1; shift; (read -r _ <&3; kill -s "$signal" 0) & exec "$@" 3<&-';

function requirePackages(): void {
  const folders = ["/", ...(process.env.PATH ?? "").split(delimiter)];
  const missing = Object.entries(PACKAGES)
    .filter(([, file]) => !folders.some((folder) => existsSync(join(folder, file))))
    .map(([name]) => name);
  if (missing.length > 0) {
    throw new Error(
      `The screen-reader tests need programs that are missing. On Debian, run: sudo apt-get install ${missing.join(" ")}`,
    );
  }
}

interface Program {
  readonly name: string;
  readonly child: ChildProcess;
  readonly closed: Promise<unknown>;
  stdout: string;
  stderr: string;
}

/** A private display, session bus and home folder, so that the user's own desktop is never touched. */
export class Desktop {
  readonly home = mkdtempSync(join(tmpdir(), "spinbutton-orca-"));
  readonly #programs: Program[] = [];
  readonly #env: NodeJS.ProcessEnv = {
    PATH: process.env.PATH,
    HOME: this.home,
    TMPDIR: this.home,
    XDG_RUNTIME_DIR: this.home,
    LANG: "C.UTF-8",
    GSETTINGS_BACKEND: "memory",
    ACCESSIBILITY_ENABLED: "1",
    GNOME_ACCESSIBILITY: "1",
  };

  async start(): Promise<void> {
    requirePackages();
    // Xvfb removes its socket only when it is asked to end.
    const display = this.run("Xvfb", ["-displayfd", "1", "-screen", "0", "800x600x24", "-noreset"], "TERM");
    this.#env.DISPLAY = `:${await this.#firstLine(display)}`;
    const address = `--address=unix:dir=${this.home}`;
    const bus = this.run("dbus-daemon", ["--session", "--print-address", address]);
    this.#env.DBUS_SESSION_BUS_ADDRESS = await this.#firstLine(bus);
    await this.#firstLine(this.run("openbox", ["--startup", "echo ready"]));
  }

  /** Starts a program that lasts until `stop`. */
  run(name: string, args: string[], signal: "KILL" | "TERM" = "KILL"): Program {
    const child = spawn("sh", ["-c", GUARDED, "sh", signal, name, ...args], {
      env: this.#env,
      detached: true,
      stdio: ["ignore", "pipe", "pipe", "pipe"],
    });
    const program = { name, child, closed: once(child, "close"), stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"] as const)
      child[stream]?.setEncoding("utf8").on("data", (text) => (program[stream] += text));
    this.#programs.push(program);
    return program;
  }

  async xdotool(...args: string[]): Promise<void> {
    await promisify(execFile)("xdotool", args, { env: this.#env });
  }

  /** Polls until `find` gives something. Fails at once if a program has ended. */
  async waitFor<Found>(what: string, find: () => Found | undefined | false): Promise<Found> {
    for (const deadline = Date.now() + DEADLINE_MS; Date.now() < deadline; await sleep(POLL_MS)) {
      const found = find();
      if (found) return found;
      const ended = this.#programs.find(({ child }) => (child.exitCode ?? child.signalCode) !== null);
      if (ended) throw new Error(`${ended.name} ended before ${what}:\n${ended.stdout}${ended.stderr}`);
    }
    throw new Error(`Gave up waiting for ${what}.`);
  }

  async stop(): Promise<void> {
    for (const { child, closed } of this.#programs.splice(0).reverse()) {
      child.stdio[3]?.destroy();
      await closed;
    }
    await rm(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  #firstLine(program: Program): Promise<string> {
    return this.waitFor(`the start of ${program.name}`, () => /^(.+)\n/.exec(program.stdout)?.[1]);
  }
}
