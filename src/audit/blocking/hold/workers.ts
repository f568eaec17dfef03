import type { Patches } from "./patches.ts";

export interface WorkerOptions {
  /** The bundled code of this folder. */
  code: string;
  /** The name of a BroadcastChannel, on which workers report what they were refused. */
  channel: string;
}

/**
 * A worker can send before anything from outside reaches it, so the hold goes in front of its script. This does
 * that for `blob:` and `data:` scripts. `worker-scripts.ts` does it for those that come over the network.
 */
export function holdNewWorkers(
  scope: typeof globalThis,
  { replace }: Patches,
  workers: WorkerOptions,
  refuse: (what: string) => void,
): void {
  const { Blob, URL, XMLHttpRequest } = scope;
  const options = scope.JSON.stringify({ allowWrites: false, workers });
  const hold = `(${workers.code})().holdPage(self, ${options});\n`;
  // A Content-Security-Policy may forbid reading a blob through its address.
  const blobs: Record<string, Blob> = {};
  replace<typeof URL.createObjectURL>(URL, "createObjectURL", (create) => (blob) => {
    const address = create.call(URL, blob);
    blobs[address] = blob as Blob;
    return address;
  });
  replace<typeof URL.revokeObjectURL>(URL, "revokeObjectURL", (revoke) => (address) => {
    delete blobs[address];
    revoke.call(URL, address);
  });

  function read(address: string): string {
    const request = new XMLHttpRequest();
    request.open("GET", address, false);
    request.send();
    return request.responseText;
  }

  function held(address: string, isModule: boolean): string {
    const toAddress = (code: string, rest: BlobPart = "") =>
      address.startsWith("data:")
        ? `data:text/javascript,${encodeURIComponent(code + rest)}`
        : URL.createObjectURL(new Blob([code, rest], { type: "text/javascript" }));
    // A module's imports run before its own first line.
    return toAddress(isModule ? `import "${toAddress(hold)}";\n` : hold, blobs[address] ?? read(address));
  }

  function construct(
    target: typeof Worker,
    parameters: [string, { type?: string }?],
    newTarget: typeof Worker,
  ) {
    const [address, options] = parameters;
    if (!/^\s*(blob|data):/i.test(`${address}`)) return Reflect.construct(target, parameters, newTarget);
    try {
      const script = held(new URL(address).href, options?.type === "module");
      return Reflect.construct(target, [script, options], newTarget);
    } catch (error) {
      // The page's Content-Security-Policy forbids it. A worker that cannot be held does not start.
      refuse("new worker");
      throw error;
    }
  }
  replace<typeof Worker>(scope, "Worker", (original) => new Proxy(original, { construct }));
}
