import type { TextOptions } from "../field/options.ts";
import type { ServerError } from "../field/state.ts";
import { type Attributes, joinWords } from "../markup/attributes.ts";
import { newId } from "../markup/ids.ts";
import { charsOf, fitWidth } from "../markup/width.ts";
import { create, hideVisually, setAttribute, setAttributes } from "../page/elements.ts";
import { ofInput } from "../page/native.ts";
import type { Elements } from "./field.ts";
import { afterClick } from "./gestures.ts";

/** What each error element is to show. A write may be waiting for a click to end. */
const wanted = new WeakMap<Element, readonly ServerError[]>();

function write(element: HTMLElement, messages: readonly ServerError[], label: string): void {
  element.replaceChildren(
    ...messages.map(({ message, markup }) => {
      // In one block, or Firefox speaks the subject twice.
      const line = create(element, "span");
      line.style.display = "block";
      // It is spoken after the next control's name, so it must say which field it is about.
      if (!message.includes(label))
        hideVisually(line.appendChild(create(element, "span"))).append(`${label}: `);
      line.append((markup as Node | undefined) ?? message);
      return line;
    }),
  );
}

function textOf(messages: readonly ServerError[]): string {
  return messages.map(({ message }) => message).join("");
}

/** Has the next paint look at the element afresh, since somebody else may have written to it. */
export function forgetMessages(element: Element | null | undefined): void {
  if (element) wanted.delete(element);
}

/** Writes the messages only when they change, so that a page translator's version of them stays. */
function writeChanged(element: HTMLElement, messages: readonly ServerError[], label: string): void {
  const before = wanted.get(element);
  const text = textOf(messages);
  if (before && textOf(before) === text) return;
  wanted.set(element, messages);
  if (text !== element.textContent?.trim())
    afterClick(() => wanted.get(element) === messages && write(element, messages, label));
}

function idOf(element: HTMLElement): string {
  element.id ||= newId();
  return element.id;
}

/** What a spin button and a plain text field have in common. */
interface Labelled {
  readonly elements: Elements;
  readonly options: TextOptions;
  readonly attributes: Attributes;
  readonly input: HTMLInputElement;
  readonly label: string;
}

/** Shows the messages, says which other `notes` describe the input, and gives the root the states of its text. */
export function paintMessages(
  { elements: { root, description, error }, options, attributes, input, label }: Labelled,
  messages: readonly ServerError[],
  ...notes: (HTMLElement | null | false | undefined)[]
): void {
  const isInvalid = messages.length > 0;
  const text = ofInput(input, "value");
  const ids = [...notes, description, isInvalid && error].map((note) => note && idOf(note));
  if (error) writeChanged(error, messages, label);
  setAttributes(input, {
    "aria-invalid": isInvalid || attributes["aria-invalid"],
    "aria-describedby": joinWords(...ids, attributes["aria-describedby"]),
  });
  setAttributes(root, { "data-invalid": isInvalid, "data-empty": !text });
  if (options.autoWidth) setAttribute(root, "data-width", fitWidth(options, charsOf(text)));
}
