import type { Decimal } from "../core/decimal.ts";
import { gestureHandlers } from "./gestures.ts";
import {
  byDefault,
  documentOf,
  type Handlers,
  listen,
  onAny,
  swallow,
  topOf,
  treeOf,
  windowOf,
} from "./page.ts";

/** The property of a field's root that holds its controller. */
export const CONTROLLER: unique symbol = Symbol.for("preact-spinbutton.controller");

/** Every copy of this package on a page, of any release, may call these. So their names never change. */
export interface Controller {
  /** Somebody has come near the field, which has no listeners of its own until then. */
  wake(event?: Event): void;
  /** The number that the field's built-in rules accept, for another field's rule. */
  peek?(): Decimal | null;
}

export type Root = HTMLElement & { [CONTROLLER]?: Controller | undefined };

/** Something that follows what happens to its form and its page. */
export interface Member {
  readonly input: HTMLInputElement;
  /**
   * Hears `submit`, `formdata` and `reset` of its form, and `click` on a submit button there.
   * Also `pageshow` and `pagehide`, and `languagechange` for any `lang`.
   */
  hear(event: Event): void;
  scope?: Scope | undefined;
}

/** All fields of a document or shadow root share one set of listeners, which goes with the last of them. */
interface Scope {
  readonly tree: Document | ShadowRoot;
  readonly members: Set<Member>;
  readonly stops: (() => void)[];
}

const HIDDEN_CARRIER = "[data-enhanced] input[aria-hidden]";
const scopes = new WeakMap<Node, Scope>();

/** The forms that somebody has tried to submit, and inputs without a form that were checked. */
export const attempted = new WeakSet<EventTarget>();

export function wake(event: Event): void {
  for (const target of event.composedPath()) (target as Root)[CONTROLLER]?.wake(event);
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
  // The set is walked live, so a field that an event takes over hears that event too.
  const tellAll = (event: Event): void => {
    for (const member of members) member.hear(event);
  };
  const tellForm = (event: Event, form = event.target): void => {
    for (const member of members) if (member.input.form === form) member.hear(event);
  };
  const handlers: Handlers = {
    // Listeners that `wake` adds further down still hear this same event.
    ...onAny("focus pointerdown keydown beforeinput input change", wake),
    click(event) {
      wake(event);
      followLink(tree, event);
      const control = (event.target as Element).closest?.<HTMLButtonElement>("button,input");
      if (control?.form && /submit|image/.test(control.type)) tellForm(event, control.form);
    },
    invalid(event) {
      const input = event.target as HTMLInputElement;
      // The text input speaks for a hidden carrier, so that the page hears of each field once.
      if (input.matches(HIDDEN_CARRIER)) return swallow(event);
      attempted.add(input.form ?? input);
      wake(event);
    },
    submit(event) {
      if (!(event.submitter as HTMLButtonElement | null)?.formNoValidate)
        attempted.add(event.target as EventTarget);
      tellForm(event);
    },
    formdata: (event) => tellForm(event),
    reset(event) {
      const form = event.target as HTMLFormElement;
      byDefault(event, () => {
        attempted.delete(form);
        tellForm(event, form);
      });
    },
  };

  const languages = new MutationObserver(() => tellAll(new Event("languagechange")));
  for (const node of [tree, documentOf(tree)])
    languages.observe(node, { subtree: true, attributeFilter: ["lang"] });
  const stops = [
    () => languages.disconnect(),
    listen(topOf(tree), handlers),
    listen(windowOf(tree), {
      ...gestureHandlers(),
      ...onAny("pageshow pagehide", tellAll),
      hashchange: () => hiddenTarget(tree, windowOf(tree).location)?.focus(),
    }),
  ];
  return { tree, members, stops };
}

/** Puts a member in the scope that its input is in now. A field can be mounted first and moved later. */
export function joinScope(member: Member): void {
  const tree = treeOf(member.input);
  if (member.scope?.tree === tree) return;
  leaveScope(member);
  member.scope = scopes.get(tree) ?? createScope(tree);
  scopes.set(tree, member.scope);
  member.scope.members.add(member);
}

export function leaveScope(member: Member): void {
  const { scope } = member;
  member.scope = undefined;
  if (!scope?.members.delete(member) || scope.members.size) return;
  scopes.delete(scope.tree);
  for (const stop of scope.stops) stop();
}
