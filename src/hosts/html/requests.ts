import { listen, onAny } from "../../engine/page.ts";

// A morph shows the server's answer to some request. An edit made after that request left is newer than the answer.

let clock = 0;
/** When the request left that the next morph will most likely answer. */
let askedAt = 0;
/** When the page last showed that it expects an answer. */
let expectedAt = 0;
const departures = new WeakMap<object, number>();
const watchers = new Map<Document, { count: number; readonly stop: () => void }>();

/** A moment in the order of edits, requests and morphs. */
export function now(): number {
  return ++clock;
}

function onRequest(event: Event): void {
  const request = (event as CustomEvent<{ xhr?: object } | undefined>).detail?.xhr;
  expectedAt = now();
  // Only htmx says which of several requests an answer belongs to.
  askedAt = (request && departures.get(request)) || expectedAt;
  if (request) departures.set(request, askedAt);
}

/** Whether an edit came after the request that a morph is answering. */
export function isNewerThanAnswer(editedAt: number, lastMorphAt: number): boolean {
  return expectedAt > lastMorphAt && editedAt > askedAt;
}

/** Follows a document's requests for as long as any field asks it to. Returns the way to stop asking. */
export function watchRequests(page: Document): () => void {
  const events = "formdata htmx:beforeSend htmx:beforeSwap turbo:before-fetch-request";
  const watcher = watchers.get(page) ?? { count: 0, stop: listen(page, onAny(events, onRequest)) };
  watchers.set(page, watcher);
  watcher.count++;
  return () => --watcher.count || (watchers.delete(page) && watcher.stop());
}
