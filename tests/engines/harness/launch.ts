import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, symlinkSync } from "node:fs";
import { rm } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { ENGINES, type EngineName, findProgram, type Profile } from "./engines.ts";

/** WebKit's driver sometimes never answers the request for a session. Each try waits longer, for a busy machine. */
const START_TIMEOUTS_MS = [20_000, 40_000, 90_000];
const POLL_MS = 25;
const SCRIPT_TIMEOUT_MS = 110_000;

export interface Session {
  driver: WebDriver;
  /** The X display, of an engine that needs one. */
  display: string | undefined;
  stop(): Promise<void>;
}

class StartTimeout extends Error {}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (pid) process.kill(-pid, signal);
  } catch (error) {
    const hasEnded = (error as NodeJS.ErrnoException).code === "ESRCH";
    if (!hasEnded) throw error;
  }
}

/** The processes of one browser, with a temporary folder as their home. */
class Processes {
  output = "";
  #home = mkdtempSync(join(tmpdir(), "engine-"));
  #children: ChildProcess[] = [];

  constructor() {
    process.once("exit", this.#kill);
  }

  /** Each leads a process group, so that ending it ends the browser that it started too. */
  start(program: string, args: string[], env: NodeJS.ProcessEnv = {}): ChildProcess {
    const child = spawn(program, args, {
      detached: true,
      env: { ...process.env, HOME: this.#home, TMPDIR: this.#home, LC_ALL: "C.UTF-8", ...env },
    });
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        this.output = (this.output + chunk).slice(-2000);
      });
    }
    this.#children.push(child);
    return child;
  }

  /** WebKitGTK takes its language from the name of the system's locale, so any locale's data will do under that name. */
  germanLocale(): NodeJS.ProcessEnv {
    symlinkSync("/usr/lib/locale/C.utf8", join(this.#home, "de_DE.UTF-8"));
    return { LOCPATH: this.#home, LC_ALL: "de_DE.UTF-8" };
  }

  async stop(): Promise<void> {
    const exits = this.#running.map((child) => once(child, "exit"));
    process.off("exit", this.#kill);
    this.#kill();
    await Promise.all(exits);
    // A browser can outlive its driver, and write its caches as it ends.
    for (const child of this.#children) signalGroup(child, "SIGKILL");
    // Unlike `rmSync`, this looks for new files when it tries again.
    await rm(this.#home, { recursive: true, force: true, maxRetries: 10 });
  }

  get #running(): ChildProcess[] {
    return this.#children.filter(({ pid, exitCode, signalCode }) => pid && exitCode === null && !signalCode);
  }

  #kill = (): void => {
    for (const child of this.#running) signalGroup(child, "SIGTERM");
  };
}

async function failureOf(child: ChildProcess): Promise<never> {
  const [code, signal] = await once(child, "close");
  throw new Error(`${child.spawnfile} ended with ${signal ?? `code ${code}`}`);
}

async function startDisplay(processes: Processes): Promise<NodeJS.ProcessEnv> {
  findProgram("XDOTOOL_BIN", "xdotool");
  const xvfb = processes.start(findProgram("XVFB_BIN", "Xvfb"), [
    ...["-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp", "-noreset"],
  ]);
  const [number] = await Promise.race([once(xvfb.stdout as NodeJS.ReadableStream, "data"), failureOf(xvfb)]);
  return {
    DISPLAY: `:${String(number).trim()}`,
    GDK_BACKEND: "x11",
    // Without a graphics card, compositing only costs time. Nor is there a desktop to talk to.
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
    NO_AT_BRIDGE: "1",
  };
}

async function connect(
  processes: Processes,
  name: EngineName,
  capabilities: object,
  language: string | undefined,
): Promise<Omit<Session, "stop">> {
  const engine = ENGINES[name];
  const program = engine.driver();
  // On Linux, Chromium takes its language from the environment alone.
  const env = { LANGUAGE: language ?? "en", ...(engine.needsDisplay ? await startDisplay(processes) : {}) };
  if (language && name === "webkit") Object.assign(env, processes.germanLocale());
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  // Firefox's driver would otherwise take a fixed second port, which another run may hold.
  const args = name === "firefox" ? ["--websocket-port=0"] : [];
  const failure = failureOf(processes.start(program, [`--port=${port}`, ...args], env));
  const answers = (): Promise<unknown> => fetch(`${url}/status`).catch(() => undefined);
  while (!(await Promise.race([failure, answers()]))) await pause(POLL_MS);
  const driver = WebDriver.createSession(new Executor(new HttpClient(url)), {
    ...capabilities,
    timeouts: { script: SCRIPT_TIMEOUT_MS },
  });
  await Promise.race([driver.getSession(), failure]);
  return { driver, display: env.DISPLAY };
}

async function within<Result>(ms: number, work: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new StartTimeout(`no session after ${ms / 1000} s`)), ms);
  });
  return Promise.race([work, timeout]).finally(() => clearTimeout(timer));
}

/** Starts a browser, or throws with the cause and the command that installs it. */
export async function launch(name: EngineName, profile: Profile, proxy: number, tries = 0): Promise<Session> {
  const processes = new Processes();
  try {
    const capabilities = ENGINES[name].capabilities(
      { scripts: true, backForwardCache: true, ...profile },
      proxy,
    );
    const { driver, display } = await within(
      START_TIMEOUTS_MS[tries],
      connect(processes, name, capabilities, profile.language),
    );
    return { driver, display, stop: () => within(20_000, driver.quit()).finally(() => processes.stop()) };
  } catch (cause) {
    await processes.stop();
    if (cause instanceof StartTimeout && START_TIMEOUTS_MS[tries + 1])
      return launch(name, profile, proxy, tries + 1);
    const reason = `${name} cannot start: ${(cause as Error).message}`;
    throw new Error(`${reason}\nInstall it with: ${ENGINES[name].install}\n${processes.output}`, { cause });
  }
}
