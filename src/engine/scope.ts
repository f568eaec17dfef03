import { ADDED } from "../page/elements.ts";
import { byDefault, type Handlers, listen, onAny, onEnd, swallow } from "../page/events.ts";
import { documentOf, topOf, treeOf, windowOf } from "../page/tree.ts";
import { type Member, owners } from "./field.ts";
import { gestureHandlers } from "./gestures.ts";
import { dropSubmit } from "./submit.ts";

/** All fields of a document or shadow root share one set of listeners, which goes with the last of them. */
interface Scope {
  readonly members: Set<Member>;
  readonly life: AbortController;
}

const HIDDEN_CARRIER = "[data-enhanced] input[aria-hidden]";
const scopes = new WeakMap<Node, Scope>();

/** The forms that somebody has tried to submit, and inputs without a form that were checked. */
export const attempted = new WeakSet<EventTarget>();

/** Tells the fields on an event's path that they are needed. Listeners that they add further down still hear it. */
export function passOn(event: Event): void {
  for (const target of event.composedPath()) owners.get(target)?.need(event);
}

/** An id that equals the name stays on the hidden carrier, where a link would lead nowhere. It passes `focus()` on. */
function hiddenTarget(tree: Document | ShadowRoot, { hash }: { hash: string }): HTMLElement | undefined {
  const carriers = [...tree.querySelectorAll<HTMLElement>(`${HIDDEN_CARRIER}[id]`)];
  return carriers.find(({ id }) => hash === `#${id}` || hash === `#${encodeURIComponent(id)}`);
}

function followLink(tree: Document | ShadowRoot, event: MouseEvent): void {
  const link = (event.target as Element).closest?.("a");
  const isWithinPage = link?.hash && link.href.split("#")[0] === documentOf(tree).URL.split("#")[0];
  const carrier = isWithinPage && !event.ctrlKey && !event.metaKey && hiddenTarget(tree, link);
  if (!carrier) return;
  byDefault(event, () => {
    event.preventDefault();
    carrier.focus();
  });
}

function createScope(tree: Document | ShadowRoot): Scope {
  const members = new Set<Member>();
  const life = new AbortController();
  const tellAll = (event: Event): void => {
    for (const member of members) member.hear(event);
  };
  const tellForm = (event: Event, form = event.target): void => {
    for (const member of members) if (member.input.form === form) member.hear(event);
  };
  const handlers: Handlers = {
    ...onAny("focus pointerdown keydown beforeinput change", passOn),
    input(event) {
      passOn(event);
      // The submit would send this edit too, which the user may not have finished.
      const { form } = event.target as HTMLInputElement;
      if (form) dropSubmit(form, true);
    },
    click(event) {
      passOn(event);
      followLink(tree, event);
      const control = (event.target as Element).closest?.<HTMLButtonElement>("button,input");
      if (control?.form && /submit|image/.test(control.type)) tellForm(event, control.form);
    },
    invalid(event) {
      const input = event.target as HTMLInputElement;
      // The text input speaks for a hidden carrier, so that the page hears of each field once.
      if (input.matches(HIDDEN_CARRIER)) return swallow(event);
      attempted.add(input.form ?? input);
      passOn(event);
    },
    submit(event) {
      const form = event.target as HTMLFormElement;
      if (!(event.submitter as HTMLButtonElement | null)?.formNoValidate) attempted.add(form);
      dropSubmit(form);
      tellForm(event);
    },
    formdata: (event) => tellForm(event),
    reset(event) {
      const form = event.target as HTMLFormElement;
      byDefault(event, () => {
        attempted.delete(form);
        dropSubmit(form);
        tellForm(event, form);
      });
    },
  };

  const observer = new MutationObserver((records) => {
    if (records.some(({ attributeName }) => attributeName === "lang")) tellAll(new Event("languagechange"));
    // A carrier's new `value` attribute is taken in as any other change to it is.
    for (const { target } of records)
      if (!(target as Element).hasAttribute(ADDED)) owners.get(target)?.need()?.send();
  });
  for (const node of [tree, documentOf(tree)])
    observer.observe(node, { subtree: true, attributeFilter: ["lang", "value"] });
  onEnd(life, () => observer.disconnect());
  listen(topOf(tree), handlers, life);
  const view = windowOf(tree);
  const pageHandlers: Handlers = {
    ...gestureHandlers(),
    ...onAny("pageshow pagehide beforeprint", tellAll),
    hashchange: () => hiddenTarget(tree, view.location)?.focus(),
  };
  listen(view, pageHandlers, life);
  return { members, life };
}

/** Puts a member in the scope that its input is in now. A field can be mounted first and moved later. */
export function joinScope(member: Member): void {
  const tree = treeOf(member.input);
  if (member.scope === tree) return;
  leaveScope(member);
  const scope = scopes.get(tree) ?? createScope(tree);
  scopes.set(tree, scope);
  scope.members.add(member);
  member.scope = tree;
}

export function leaveScope(member: Member): void {
  const { scope: tree } = member;
  const scope = tree && scopes.get(tree);
  member.scope = undefined;
  if (!tree || !scope?.members.delete(member) || scope.members.size) return;
  scopes.delete(tree);
  scope.life.abort();
}
