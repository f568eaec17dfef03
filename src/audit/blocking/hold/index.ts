// This runs among the page's own scripts, so it takes what it needs from `scope` at the start, and uses no global
// that a page is likely to declare for itself, such as `Map`.

import { createPatches, type Patches } from "./patches.ts";
import { holdRequests } from "./requests.ts";
import { type Timers, watchTimers } from "./timers.ts";
import { holdNewWorkers, type WorkerOptions } from "./workers.ts";

export interface Hold {
  /** What the page has tried and been refused since the last call, a line each. */
  takeBlocked(): string;
  timers: Timers;
  /** Whether this document has submitted a form, which only `allowSubmit` lets it. */
  hasSubmitted: boolean;
  /** Set from outside, for the time of a setup. */
  allowSubmit: boolean;
  release(): void;
}

export interface HoldOptions {
  allowWrites: boolean;
  /** Also refuse writes by fetch, XMLHttpRequest and beacon, where no network layer can. */
  coverRequests?: boolean;
  workers?: WorkerOptions;
}

type Scope = typeof globalThis;
type Holder = { spinbuttonAuditHold?: Hold };
type Refuse = (what: string) => void;

function holdForms(scope: Scope, { listen, replace }: Patches, hold: Hold, refuse: Refuse): void {
  function maySubmit(): boolean {
    if (hold.allowSubmit) hold.hasSubmitted = true;
    else refuse("form submission");
    return hold.allowSubmit;
  }
  function judgeSubmit(event: Event): void {
    // Such a form only closes its dialog.
    if (scope.Element.prototype.getAttribute.call(event.target, "method") === "dialog") return;
    if (maySubmit()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  for (const name of ["submit", "requestSubmit"]) {
    replace(
      scope.HTMLFormElement?.prototype,
      name,
      (submit) =>
        function (...parameters) {
          return maySubmit() ? submit.apply(this, parameters) : undefined;
        },
    );
  }
  listen(scope, "submit", judgeSubmit);
  // A submit event does not leave its shadow root, but the click that causes it does.
  listen(scope, "click", (event) => {
    const target = event.composedPath()[0] as Node;
    if (typeof target.getRootNode === "function") listen(target.getRootNode(), "submit", judgeSubmit);
  });
}

/** Stops a window or a worker from submitting forms, opening windows and sending socket messages. */
export function holdPage(scope: Scope, options: HoldOptions): Hold {
  const { allowWrites, coverRequests, workers } = options;
  const holder = scope as Holder;
  if (holder.spinbuttonAuditHold) return holder.spinbuttonAuditHold;

  const patches = createPatches();
  const blocked: string[] = [];
  const isWorker = "importScripts" in scope;
  // A worker may end before it can be asked, so it tells the page at once.
  const channel = workers && new scope.BroadcastChannel(workers.channel);
  const refuse: Refuse = (what) =>
    channel && isWorker ? channel.postMessage(what) : void blocked.push(what);
  if (!isWorker) patches.listen(channel, "message", (event) => refuse((event as MessageEvent).data));
  patches.onUndo(() => channel?.close());

  const hold: Hold = {
    allowSubmit: false,
    hasSubmitted: false,
    timers: watchTimers(scope, patches),
    takeBlocked: () => blocked.splice(0).join("\n"),
    release() {
      patches.undoAll();
      delete holder.spinbuttonAuditHold;
    },
  };

  const disable = (owner: object | undefined, name: string, what: string) =>
    patches.replace(owner, name, () => () => refuse(what) ?? null);
  holdForms(scope, patches, hold, refuse);
  disable(scope, "open", "new window");
  if (!allowWrites) {
    disable(scope.WebSocket?.prototype, "send", "WebSocket message");
    disable(scope.RTCDataChannel?.prototype, "send", "WebRTC message");
    if (coverRequests) holdRequests(scope, patches, refuse);
    if (workers) holdNewWorkers(scope, patches, workers, refuse);
    // No guard can watch these. Scripts test for them, since not every browser has them.
    for (const name of isWorker ? ["WebSocketStream", "WebTransport"] : []) {
      patches.replace<unknown>(scope, name, () => undefined);
    }
  }
  holder.spinbuttonAuditHold = hold;
  return hold;
}
