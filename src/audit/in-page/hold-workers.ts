import type { Patches } from "./patches.ts";

export interface WorkerOptions {
  /** The bundled code of `hold.ts`. */
  code: string;
  /** The name of a BroadcastChannel, on which workers report what they were refused. */
  channel: string;
}

/**
 * A worker can send before anything from outside reaches it, so the hold goes in front of its script. This does
 * that for `blob:` and `data:` scripts. `worker-scripts.ts` does it for those that come over the network.
 */
export function holdNewWorkers(scope: typeof globalThis, { replace }: Patches, workers: WorkerOptions): void {
  const { Blob, URL, XMLHttpRequest } = scope;
  function held(address: string): string {
    const request = new XMLHttpRequest();
    request.open("GET", address, false);
    request.send();
    const options = JSON.stringify({ allowWrites: false, workers });
    const script = `(${workers.code})().holdPage(self, ${options});\n${request.responseText}`;
    return address.startsWith("data:")
      ? `data:text/javascript,${encodeURIComponent(script)}`
      : URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  }
  function construct(target: typeof Worker, [address, ...rest]: unknown[], newTarget: typeof Worker) {
    try {
      if (/^(blob|data):/.test(`${address}`))
        return Reflect.construct(target, [held(`${address}`), ...rest], newTarget);
    } catch {
      // The page's Content-Security-Policy forbids it. The worker is then held from outside, a moment later.
    }
    return Reflect.construct(target, [address, ...rest], newTarget);
  }
  replace<typeof Worker>(scope, "Worker", (original) => new Proxy(original, { construct }));
}
