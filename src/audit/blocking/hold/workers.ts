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
    const toBlob = (...parts: BlobPart[]) =>
      URL.createObjectURL(new Blob(parts, { type: "text/javascript" }));
    // A module's imports run before its own first line.
    const inFront = (holdAddress: () => string) => (isModule ? `import "${holdAddress()}";\n` : hold);
    if (address.startsWith("blob:"))
      return toBlob(
        inFront(() => toBlob(hold)),
        blobs[address] ?? read(address),
      );
    const toData = (code: string) => `data:text/javascript,${encodeURIComponent(code)}`;
    const start = address.indexOf(",") + 1;
    const code = address.slice(0, start).endsWith(";base64,")
      ? atob(unescape(address.slice(start))).replace(
          /[^a-z]/gi,
          (byte) => `%${(256 + byte.charCodeAt(0)).toString(16).slice(1)}`,
        )
      : address.slice(start);
    return toData(inFront(() => toData(hold))) + code;
  }

  function construct(
    target: typeof Worker,
    [address, options]: [unknown, globalThis.WorkerOptions?],
    newTarget: typeof Worker,
  ) {
    if (!/^\s*(blob|data):/i.test(`${address}`))
      return Reflect.construct(target, [address, options], newTarget);
    try {
      return Reflect.construct(
        target,
        [held(new URL(`${address}`).href, options?.type === "module"), options],
        newTarget,
      );
    } catch (error) {
      // The page demands Trusted Types, or the script cannot be read. A worker that cannot be held does not start.
      refuse("new worker");
      throw error;
    }
  }
  replace<typeof Worker>(scope, "Worker", (original) => new Proxy(original, { construct }));
}
