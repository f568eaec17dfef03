import { type ChildProcess, fork } from "node:child_process";
import type { Request, Timing } from "./server-process.ts";

const V8_FLAGS = [
  "--expose-gc",
  // On the main thread, the collector's CPU time does not depend on how busy the other cores are.
  "--single-threaded-gc",
  // The young generation keeps the size that V8 would grow it to on Node 20.
  "--min-semi-space-size=16",
  "--max-semi-space-size=16",
  // V8 guesses early which objects will live long. An unlucky guess makes a whole process half as slow again.
  "--no-allocation-site-pretenuring",
];

/** A contender's server, in a process of its own: in a shared one, each pays for the others' garbage. */
export class Server {
  readonly #source: string;
  readonly #pages = new Map<number, Promise<string>>();
  #child: ChildProcess | undefined;

  /** `source` is a CommonJS module that exports `render(count)`. */
  constructor(source: string) {
    this.#source = source;
  }

  html(count: number): Promise<string> {
    const html = this.#pages.get(count) ?? this.#ask<string>({ count });
    this.#pages.set(count, html);
    return html;
  }

  /** Renders `count` fields again and again, for at least `forMs` of CPU time. */
  time(count: number, forMs: number): Promise<Timing> {
    return this.#ask({ count, forMs });
  }

  stop(): void {
    this.#child?.kill();
  }

  #ask<Answer>(request: Request): Promise<Answer> {
    const source = this.#child ? undefined : this.#source;
    this.#child ??= fork(new URL("server-process.ts", import.meta.url), {
      execArgv: [...process.execArgv, ...V8_FLAGS],
    });
    const child = this.#child;
    return new Promise((resolve, reject) => {
      const fail = (): void => reject(new Error("A server's process ended while it rendered."));
      child.once("exit", fail).once("message", (answer) => {
        child.off("exit", fail);
        resolve(answer as Answer);
      });
      child.send({ ...request, source });
    });
  }
}
