import type { Patches } from "./patches.ts";

/** Refuses writes by fetch, XMLHttpRequest and beacon, where no network layer can. */
export function holdRequests(
  scope: typeof globalThis,
  { replace }: Patches,
  refuse: (what: string) => void,
): void {
  const writes = new WeakSet<object>();
  function isWrite(method: unknown, address: unknown): boolean {
    const verb = String(method ?? "GET").toUpperCase();
    if (verb === "GET" || verb === "HEAD") return false;
    refuse(`${verb} ${String(address).split("?")[0]}`);
    return true;
  }
  replace(scope.navigator, "sendBeacon", () => () => void refuse("beacon"));
  replace(scope, "fetch", (fetch) => (resource, init) => {
    const request = resource as Partial<Request>;
    return isWrite((init as RequestInit | undefined)?.method ?? request.method, request.url ?? resource)
      ? Promise.reject(new TypeError("The audit blocked this request"))
      : fetch.call(scope, resource, init);
  });
  replace(
    scope.XMLHttpRequest?.prototype,
    "open",
    (open) =>
      function (method, address, ...rest) {
        if (isWrite(method, address)) writes.add(this);
        else writes.delete(this);
        return open.call(this, method, address, ...rest);
      },
  );
  replace(
    scope.XMLHttpRequest?.prototype,
    "send",
    (send) =>
      function (body) {
        return writes.has(this) ? undefined : send.call(this, body);
      },
  );
}
