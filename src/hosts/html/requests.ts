import { listen, onAny } from "../../page/events.ts";

// A morph shows the server's answer to some request. An edit made after that request left is newer than the answer.

let clock = 0;
/** When the request left that the next morph will most likely answer. */
let askedAt = 0;
/** When the page last showed that it expects an answer. */
let expectedAt = 0;
const departures = new WeakMap<object, number>();
const watchers = new Map<Document, { count: number; readonly life: AbortController }>();

/** A moment in the order of edits, requests and morphs. */
export function now(): number {
  return ++clock;
}

/** What htmx 2, htmx 4 and Turbo tell of a request. */
interface Detail {
  readonly xhr?: object;
  readonly ctx?: object;
  readonly fetchOptions?: { readonly headers: Record<string, string> };
}

function onRequest(event: Event): void {
  const { xhr, ctx: request = xhr, fetchOptions }: Detail = (event as CustomEvent).detail ?? {};
  // Turbo fetches a link's page when the pointer is over it.
  if (fetchOptions?.headers["X-Sec-Purpose"]) return;
  expectedAt = now();
  if (event.type === "formdata") departures.set(event.target as object, expectedAt);
  // Only htmx says which of several requests an answer belongs to.
  askedAt = (request && departures.get(request)) || expectedAt;
  if (request) departures.set(request, askedAt);
}

/** When a form's entries were last gathered. */
export function sentAt(form: HTMLFormElement | null): number {
  return (form && departures.get(form)) ?? 0;
}

/** Whether an edit came after the request that a morph is answering. */
export function isNewerThanAnswer(editedAt: number, lastMorphAt: number): boolean {
  return expectedAt > lastMorphAt && editedAt > askedAt;
}

/** Follows a document's requests for as long as any field asks it to. Returns the way to stop asking. */
export function watchRequests(page: Document): () => void {
  const events =
    "formdata htmx:beforeSend htmx:beforeSwap htmx:config:request htmx:before:swap turbo:before-fetch-request";
  const watcher = watchers.get(page) ?? { count: 0, life: new AbortController() };
  if (!watcher.count++) listen(page, onAny(events, onRequest), watcher.life);
  watchers.set(page, watcher);
  return () => --watcher.count || (watchers.delete(page) && watcher.life.abort());
}
