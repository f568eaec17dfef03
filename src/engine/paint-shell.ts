import type { ServerError } from "../field/state.ts";
import { say } from "../locale/messages.ts";
import { joinWords } from "../markup/attributes.ts";
import { newId } from "../markup/ids.ts";
import { charsOf, fitWidth } from "../markup/width.ts";
import { afterClick } from "./gestures.ts";
import { create, hideVisually, oncePerTask, setAttribute } from "./page.ts";
import type { Shell } from "./shell.ts";

/** Each button, and the message that names it. */
export const BUTTONS = [
  ["clear", "clear"],
  ["reveal", "reveal"],
  ["down", "decrease"],
  ["up", "increase"],
] as const;

/** Marks a button whose name was written here, not by the server. */
export const NAMED = "data-spinbutton-named";

/** `input.labels` would search the whole page again for each field. */
const labelsByTarget = oncePerTask((tree) => {
  const labels = new Map<string, HTMLLabelElement[]>();
  for (const label of tree.querySelectorAll<HTMLLabelElement>("label[for]")) {
    labels.set(label.htmlFor, [...(labels.get(label.htmlFor) ?? []), label]);
  }
  return labels;
});

export function labelsOf(input: HTMLInputElement): HTMLLabelElement[] {
  const known = input.id ? labelsByTarget(input).get(input.id) : undefined;
  // The page may have changed since this task first looked.
  return known?.[0]?.isConnected ? known : [...(input.labels ?? [])];
}

/** The text that names the field, for its buttons and messages. */
export function readLabel({ elements: { root, label }, options: { attributes = {} }, input }: Shell): string {
  const named = (attributes["aria-labelledby"] as string | undefined)
    ?.split(" ")
    .map((id) => (root.getRootNode() as Document).getElementById?.(id)?.textContent);
  const text =
    named?.join(" ") ??
    (attributes["aria-label"] as string | undefined) ??
    (label ?? labelsOf(input)[0])?.textContent;
  return text?.trim() ?? "";
}

/** Ties the label to the input, and shows the buttons that work, under names that include the label. */
export function paintButtons(shell: Shell, works: (name: string) => boolean): void {
  const { elements, input, label, options } = shell;
  const { disabled, readOnly } = input;
  if (elements.label) setAttribute(elements.label, "for", input.id);
  for (const [name, message] of BUTTONS) {
    const button = elements[name];
    if (!button) continue;
    if (!button.hasAttribute("aria-label") || button.hasAttribute(NAMED)) {
      setAttribute(button, NAMED, true);
      setAttribute(button, "aria-label", say(options.messages, message, { label }));
    }
    setAttribute(button, "hidden", !works(name));
    setAttribute(button, "disabled", disabled || (readOnly && name !== "reveal"));
  }
}

function idOf(element: HTMLElement): string {
  element.id ||= newId();
  return element.id;
}

function writeMessage(shell: Shell, { message, markup }: ServerError): void {
  const {
    elements: { error },
    label,
  } = shell;
  error?.replaceChildren();
  if (!error || !message) return;
  // In one block, or Firefox speaks the subject twice.
  const line = create(error, "span");
  line.style.display = "block";
  // It is spoken after the next control's name, so it must say which field it is about.
  if (!message.includes(label)) hideVisually(line.appendChild(create(error, "span"))).append(`${label}: `);
  line.append((markup as Node | undefined) ?? message);
  error.append(line);
}

/**
 * Shows the server's error or else the field's own message, and says which other `notes` describe the input.
 * It writes a message only when that changes, so a page translator's version of it stays.
 */
export function paintMessage(
  shell: Shell,
  serverError: ServerError | undefined,
  ownMessage: string,
  ...notes: (HTMLElement | null | false | undefined)[]
): void {
  const { elements, input, options } = shell;
  const { root, error } = elements;
  const isKept = options.keepError && !serverError?.isVerdict;
  const shown = serverError && (isKept || !serverError.isAnswered) ? serverError : { message: ownMessage };
  const { message } = shown;
  if (message !== shell.written) {
    shell.written = message;
    if (message !== error?.textContent?.trim())
      afterClick(() => shell.written === message && shell.scope && writeMessage(shell, shown));
  }

  const ids = [...notes, elements.description, message && error].map((note) => note && idOf(note));
  setAttribute(input, "aria-invalid", message ? true : options.attributes?.["aria-invalid"]);
  setAttribute(input, "aria-describedby", joinWords(...ids, options.attributes?.["aria-describedby"]));
  setAttribute(root, "data-invalid", !!message);
  setAttribute(root, "data-empty", !input.value);
  if (options.autoWidth) setAttribute(root, "data-width", fitWidth(options, charsOf(input.value)));
}
