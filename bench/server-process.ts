import { createRequire } from "node:module";

export interface Request {
  /** The contender's server bundle, sent with the first request. */
  readonly source?: string;
  readonly count: number;
  /** Without it, the answer is the HTML. */
  readonly forMs?: number;
}

/** Of one render: its CPU time, and the size of its HTML. */
export interface Timing {
  readonly ms: number;
  readonly bytes: number;
}

const bundle = { exports: {} as { render(count: number): string } };

function time(count: number, forMs: number): Timing {
  // Every round starts from the same heap, and pays for the collections that its own garbage causes.
  gc?.();
  const start = process.cpuUsage();
  let [renders, bytes, ms] = [0, 0, 0];
  for (; ms < forMs; renders++) {
    // This also joins the pieces of the string, as sending it would.
    bytes = Buffer.byteLength(bundle.exports.render(count));
    const { user, system } = process.cpuUsage(start);
    ms = (user + system) / 1000;
  }
  return { ms: ms / renders, bytes };
}

process.on("message", ({ source, count, forMs }: Request) => {
  if (source) new Function("module", "require", source)(bundle, createRequire(import.meta.url));
  process.send?.(forMs ? time(count, forMs) : bundle.exports.render(count));
});
