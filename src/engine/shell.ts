import type { ShellAction } from "../field/actions.ts";
import type { Optional, TextOptions } from "../field/options.ts";
import type { Attributes } from "../markup/attributes.ts";
import type { ButtonName } from "../markup/parts.ts";
import { type Handlers, languageOf, listen, report } from "./page.ts";
import { CONTROLLER, type Controller, joinScope, leaveScope, type Member, type Root, wake } from "./scope.ts";

/** A field's elements, as its host found or made them. */
export type Elements = {
  readonly root: Root;
  /** The input that the server sent. */
  readonly carrier: HTMLInputElement;
} & {
  readonly [Name in ButtonName | "label" | "description" | "unit" | "error"]?: HTMLElement | null | undefined;
};

export type ShellOptions = TextOptions &
  Optional<{
    id: string;
    /** The author's attributes for the input, by their names in HTML. */
    attributes: Attributes;
  }>;

/** What a host wants to know or decide, beyond the author's callbacks. */
export type HostHooks = Optional<{
  /** Before every action. With `false` it is dropped. */
  mayAct: () => boolean;
  /** At the takeover: puts the text input in the page, for a host that has its own place for it. */
  place: () => void;
  onPainted: () => void;
  /** When the field has stopped, and its text input is still in the page. */
  onEnded: () => void;
  /** Listeners of the host's own, which come after the field's. */
  behaviour: () => Listeners;
  /** After each commit that was reported, or a value that a script assigned, so that a parent can have the last word. */
  onProposed: (isAssigned?: boolean) => void;
  /** Each event of the field's form and page, after the field has dealt with it. */
  onHeard: (event: Event) => void;
}>;

/** The listeners of one behaviour, by the part that they go on. */
export type Listeners = { readonly [Name in ButtonName | "textInput" | "carrier"]?: Handlers } & {
  /** Ends whatever is under way, when the field goes. */
  readonly stop?: () => void;
};

/** What the spin button and the text field share: the label, description, error and buttons around an input. */
export interface Shell<Options extends ShellOptions = ShellOptions> extends Member, Controller {
  elements: Elements;
  /** The input that people see. */
  input: HTMLInputElement;
  /** The input that the behaviours edit. In a spin button it is not in the page until the takeover. */
  readonly textInput: HTMLInputElement;
  options: Options;
  readonly hooks: HostHooks;
  /** What other copies of the package find on the root, if that is more than the shell itself. */
  controller?: Controller;
  /** The label's text. */
  label: string;
  /** The nearest `lang` when the field last looked. */
  language: string | undefined;
  /** The message or markup that was last put in the error element. */
  written: unknown;
  /** Unset until the field wakes. */
  listeners: Listeners[] | undefined;
  stops: (() => void)[] | undefined;
  /** Returns whether Enter found a valid entry, Escape had an edit to cancel, or a move moved. */
  send(action: ShellAction): boolean;
}

/** All that a behaviour of any field may use. */
export type ShellContext = Readonly<Pick<Shell, "elements" | "input" | "textInput" | "options" | "send">>;

/** The root hears these itself, since the scope's listeners miss a field that has been moved out of their reach. */
const APPROACHES = ["focus", "pointerdown"];

export function isEditable({ input }: ShellContext): boolean {
  return !input.readOnly && !input.matches(":disabled");
}

/** Calls the author's code. What it throws is reported, and harms nothing else. */
export function guard<Result>({ input }: ShellContext, call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    report(error, input);
    return undefined;
  }
}

function stopListening(shell: Shell): void {
  for (const stop of shell.stops ?? []) stop();
}

/** Puts the behaviours' listeners on the parts as they are now. */
export function listenToParts(shell: Shell): void {
  stopListening(shell);
  const parts: Record<string, unknown> = { ...shell.elements, textInput: shell.textInput };
  // On the buttons themselves: a click listener added further up makes Firefox rebuild the focused input for Orca.
  shell.stops = shell.listeners?.flatMap((listeners) =>
    Object.entries(listeners).flatMap(([name, handlers]) =>
      parts[name] ? listen(parts[name] as HTMLElement, handlers as Handlers) : [],
    ),
  );
}

/** A field may have been moved: into a frame or a shadow root, or under another `lang`. No event tells of that. */
function followMove(shell: Shell): void {
  joinScope(shell);
  const language = languageOf(shell.elements.root);
  if (language === shell.language) return;
  shell.language = language;
  shell.hear(new Event("languagechange"));
}

export function wakeShell<Context extends Shell>(
  shell: Context,
  behaviours: ((context: Context) => Listeners)[],
): void {
  if (!shell.scope) return;
  followMove(shell);
  if (shell.listeners) return;
  shell.listeners = [...behaviours.map((behaviour) => behaviour(shell)), shell.hooks.behaviour?.() ?? {}];
  listenToParts(shell);
}

export function openShell(shell: Shell): void {
  const { root } = shell.elements;
  root[CONTROLLER] = shell.controller ?? shell;
  shell.language = languageOf(root);
  joinScope(shell);
  for (const type of APPROACHES) root.addEventListener(type, wake, true);
  if (root.isConnected) return;
  // Nobody knows yet which document's or shadow root's events could wake it. Most are attached straight away.
  shell.wake();
  queueMicrotask(() => shell.wake());
}

export function closeShell(shell: Shell): void {
  stopListening(shell);
  for (const { stop } of shell.listeners ?? []) stop?.();
  leaveScope(shell);
  const { root } = shell.elements;
  for (const type of APPROACHES) root.removeEventListener(type, wake, true);
  root[CONTROLLER] = undefined;
}

export type FocusRequest = FocusOptions & { select?: boolean | undefined };

/** Leaves the caret where it was unless `select` is true. The default is the `selectOnFocus` option. */
export function focusInput(
  shell: ShellContext,
  { select = shell.options.selectOnFocus, ...options }: FocusRequest = {},
): void {
  const { input } = shell;
  const { selectionStart, selectionEnd } = input;
  input.focus(options);
  if (select) input.select();
  else if (selectionStart !== null) input.setSelectionRange(selectionStart, selectionEnd);
}
