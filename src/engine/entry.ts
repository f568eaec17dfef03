import type { ShellAction } from "../field/actions.ts";
import { LOCAL, type Option, type Values } from "../field/options.ts";
import type { ServerError } from "../field/state.ts";
import type { Attributes } from "../markup/attributes.ts";
import { clearing, preventDefault } from "./behaviours/clearing.ts";
import { ending } from "./behaviours/ending.ts";
import { overwriting } from "./behaviours/overwriting.ts";
import { pasting } from "./behaviours/pasting.ts";
import { selecting } from "./behaviours/selecting.ts";
import { insertText } from "./editing.ts";
import { hasFocus, setAttribute, setAttributes } from "./page.ts";
import { paintButtons, paintMessage, readLabel } from "./paint-shell.ts";
import {
  type Elements,
  guard,
  type HostHooks,
  type Listeners,
  listenToParts,
  openShell,
  type Shell,
  type ShellOptions,
  wakeShell,
} from "./shell.ts";

export const ENTRY_OPTIONS = {
  /** The controlling parent's text. */
  value: LOCAL as Option<string>,
  /** What the field starts with, and what a form reset goes back to. */
  defaultValue: LOCAL as Option<string>,
  /** Pasted text is cut at its first line break. */
  truncateMultiline: LOCAL as Option<boolean>,
  /** When the user commits a change: on Enter, on leaving, on clearing, and on a form reset. */
  onChange: LOCAL as Option<(text: string) => void>,
  /** After every keystroke. */
  onDraft: LOCAL as Option<(text: string) => void>,
};

export type EntryOptions = ShellOptions & Values<typeof ENTRY_OPTIONS>;

/** A connected text field. Its input holds the text, does the editing and keeps its own undo history. */
export interface TextField extends Shell<EntryOptions> {
  /** The last text that the host knows of. */
  committed: string;
  /** The text of the last `onChange`. */
  reported?: string;
  serverError: ServerError | undefined;
  isRevealed: boolean;
  /** Whether the browser has objected to the text, and has yet to be satisfied. */
  isObjected: boolean;
  applied: Attributes;
}

function paint(field: TextField): void {
  const {
    input,
    elements: { reveal },
  } = field;
  if (reveal) {
    const { selectionStart, selectionEnd, type } = input;
    setAttribute(input, "type", field.isRevealed ? "text" : "password");
    setAttribute(reveal, "aria-pressed", field.isRevealed);
    if (type !== input.type && hasFocus(input)) {
      // Chromium rebuilds the editor at the next layout, and loses the caret unless that has happened.
      input.getBoundingClientRect();
      input.setSelectionRange(selectionStart, selectionEnd);
    }
  }
  field.isObjected &&= !input.validity.valid;
  paintMessage(field, field.serverError, field.isObjected ? input.validationMessage : "");
}

function edit(field: TextField): void {
  field.serverError &&= { ...field.serverError, isAnswered: true };
  paint(field);
  guard(field, () => field.options.onDraft?.(field.input.value));
}

export function commitText(field: TextField): void {
  const text = field.input.value;
  paint(field);
  if (text === field.committed) return;
  field.committed = field.reported = text;
  guard(field, () => field.options.onChange?.(text));
  field.hooks.onProposed?.();
}

export function assignText(field: TextField, text: string): void {
  field.input.value = text;
  field.committed = field.input.value;
  paint(field);
}

function send(field: TextField, { type }: ShellAction): boolean {
  const { input, committed } = field;
  const isEdited = input.value !== committed;
  if (type === "clear" || (type === "cancel" && isEdited)) {
    input.select();
    insertText(input, type === "clear" ? "" : committed);
  }
  if (type === "cancel") return isEdited;
  commitText(field);
  return input.validity.valid;
}

function hear(field: TextField, event: Event): void {
  const { input } = field;
  const { type } = event;
  if (type === "reset") {
    field.isObjected = false;
    input.value = input.defaultValue;
    edit(field);
  }
  // Back has restored other text than the server's message is about.
  if (type === "pageshow" && input.value !== field.committed) edit(field);
  // A browser remembers what a text input submitted and offers it again, so a password must be hidden by then.
  if (/reset|submit|formdata/.test(type)) field.isRevealed = false;
  if (/reset|submit/.test(type) || (type === "pageshow" && !hasFocus(input))) commitText(field);
  else if (type === "formdata") paint(field);
  field.hooks.onHeard?.(event);
}

function plainTyping(field: TextField): Listeners {
  const leave = (): unknown => hasFocus(field.input) || commitText(field);
  return {
    textInput: {
      input: () => edit(field),
      blur: leave,
      change: leave,
      invalid() {
        field.isObjected = true;
        paint(field);
      },
    },
    reveal: {
      mousedown: preventDefault,
      click() {
        field.isRevealed = !field.isRevealed;
        paint(field);
      },
    },
  };
}

function firstLineOnly(field: TextField): Listeners {
  return pasting(field, (text) => (field.options.truncateMultiline ? text.replace(/[\r\n].*/s, "") : text));
}

export function connectEntry(elements: Elements, options: EntryOptions, hooks: HostHooks): TextField {
  const { carrier: input } = elements;
  const field: TextField = {
    elements,
    options,
    hooks,
    input,
    textInput: input,
    committed: input.defaultValue,
    serverError: undefined,
    isRevealed: false,
    isObjected: false,
    applied: {},
    label: "",
    language: undefined,
    written: undefined,
    listeners: undefined,
    stops: undefined,
    send: (action) => send(field, action),
    hear: (event) => hear(field, event),
    wake: () => wakeShell(field, [firstLineOnly, selecting, overwriting, ending, plainTyping, clearing]),
  };
  return field;
}

export function configureEntry(field: TextField, elements: Elements, options: EntryOptions): void {
  const { input, applied } = field;
  const { value, attributes = {}, id = input.id } = options;
  const isNew = value !== field.options.value;
  // A slow parent's echo of the last commit must not replace what has been typed since.
  const isDue = (isNew && value !== field.reported) || input.value === field.committed;
  if (!isDue && isNew) field.committed = value as string;
  Object.assign(field, { elements, options, applied: attributes });
  listenToParts(field);
  for (const name in { ...applied, ...attributes }) {
    if (attributes[name] !== applied[name]) setAttribute(input, name, attributes[name]);
  }
  setAttributes(input, { id, value: options.defaultValue });
  setAttribute(elements.root, "data-enhanced", true);
  field.label = readLabel(field);
  paintButtons(field, () => true);
  // An echo of the draft changes nothing, and leaves it to be committed.
  if (value !== undefined && isDue && value !== input.value) assignText(field, value);
  else paint(field);
}

/** Takes in an edit that was made before the script arrived. Callbacks can be called from here on. */
export function startEntry(field: TextField, error: ServerError | undefined): void {
  const isEdited = field.input.value !== field.input.defaultValue;
  field.serverError = error;
  openShell(field);
  configureEntry(field, field.elements, field.options);
  if (!isEdited) return;
  edit(field);
  commitText(field);
}
