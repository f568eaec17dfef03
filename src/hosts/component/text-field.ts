import {
  type Elements,
  forgetMessages,
  holdSubmit,
  joinScope,
  type Listeners,
  leaveScope,
  listenOn,
  type Member,
  nameButton,
  paintMessages,
  readLabel,
  textBehaviours,
  waitForParent,
} from "../../engine/index.ts";
import { OPTION, type Option, TEXT_OPTIONS, type Values } from "../../field/options.ts";
import { hearParent, isAhead, lapse, NO_PROPOSALS, type Proposals, propose } from "../../field/proposals.ts";
import type { ServerError } from "../../field/state.ts";
import { say } from "../../locale/messages.ts";
import type { Attributes } from "../../markup/attributes.ts";
import { messagesOf } from "../../markup/view.ts";
import { type FocusRequest, focusInput, hasFocus, insertText } from "../../page/editing.ts";
import { setAttribute, setAttributes } from "../../page/elements.ts";
import { guard } from "../../page/guard.ts";

export const TEXT_FIELD_OPTIONS = {
  ...TEXT_OPTIONS,
  /** The controlling parent's text. */
  value: OPTION as Option<string>,
  /** Pasted text is cut at its first line break. */
  truncateMultiline: OPTION as Option<boolean>,
  /** When the user commits a change: on Enter, on leaving, on clearing, and on a form reset. */
  onChange: OPTION as Option<(text: string) => void>,
  /** After every keystroke. */
  onDraft: OPTION as Option<(text: string) => void>,
};

interface TextInput {
  readonly elements: Elements;
  readonly options: Values<typeof TEXT_FIELD_OPTIONS>;
  readonly attributes: Attributes;
  readonly error: ServerError | undefined;
  /** Why the props cannot be used, or `""`. */
  readonly fault: string;
}

/** What an `Entry` does once it is mounted. Its input holds the text, does the editing and keeps its own undo history. */
export class TextField implements Member {
  readonly input: HTMLInputElement;
  readonly textInput: HTMLInputElement;
  scope: Member["scope"];
  isRevealed = false;
  #given: TextInput;
  readonly #renderAgain: () => void;
  readonly #life = new AbortController();
  #listening: AbortController | undefined;
  readonly #behaviours: Listeners[];
  /** The last text that the page's code knows of. */
  #committed: string;
  #isTyping: boolean;
  /** An edit from before the script arrived. It is reported after the next render, when the parents' effects have run. */
  #hasEarlyEdit: boolean;
  #serverError: ServerError | undefined;
  /** Whether the browser has objected to the text, and has yet to be satisfied. */
  #isObjected = false;
  /** Says why a submit was not sent. */
  #notice = "";
  #proposals: Proposals<string> = NO_PROPOSALS;
  #resume: (() => void) | undefined;
  readonly #parent = waitForParent<string>((isFinal) => {
    this.#proposals = lapse(this.#proposals, isFinal);
    this.update(this.#given);
  }, this.#life);

  constructor(given: TextInput, renderAgain: () => void) {
    const input = given.elements.carrier;
    this.input = this.textInput = input;
    this.#given = given;
    this.#renderAgain = renderAgain;
    this.#committed = input.defaultValue;
    this.#serverError = given.error;
    const firstLine = (text: string): string =>
      this.options.truncateMultiline ? text.replace(/[\r\n].*/s, "") : text;
    this.#behaviours = [...textBehaviours(this, firstLine), this.#ownListeners()];
    this.#isTyping = this.#hasEarlyEdit = input.value !== input.defaultValue;
    if (this.#hasEarlyEdit) renderAgain();
  }

  get elements(): Elements {
    return this.#given.elements;
  }

  get options(): TextInput["options"] {
    return this.#given.options;
  }

  readonly handle = ((field: TextField) => ({
    get value(): string {
      return field.input.value;
    },
    set value(text: string) {
      field.#assign(text);
      // A parent has the last word.
      if (field.options.value !== undefined) field.#renderAgain();
    },
    focus: (options?: FocusRequest): void =>
      focusInput(field.input, { ...options, select: options?.select ?? field.options.selectOnFocus }),
    select: (): void => focusInput(field.input, { select: true }),
  }))(this);

  /** After every render. */
  update(given: TextInput): void {
    const old = this.#given;
    const { elements, options, error, fault } = given;
    this.#given = given;
    joinScope(this);
    // A new default changes the text of an input that nobody has edited.
    if (!this.#isTyping) this.#committed = this.input.value;
    if (
      !this.#listening ||
      elements.clear !== old.elements.clear ||
      elements.reveal !== old.elements.reveal
    ) {
      this.#listening?.abort();
      this.#listening = new AbortController();
      listenOn({ ...elements, textInput: this.input }, this.#behaviours, this.#listening);
    }
    if (error !== old.error) {
      this.#serverError = error;
      forgetMessages(elements.error);
    }
    if (fault || old.fault) this.input.setCustomValidity(fault);
    if (options.value !== undefined) this.#followParent(options.value, options.value !== old.options.value);
    else this.#proposals = NO_PROPOSALS;
    this.#paint();
    if (!this.#hasEarlyEdit || this.#given.attributes === old.attributes) return;
    this.#hasEarlyEdit = false;
    this.#edit();
    this.#commit();
  }

  destroy(): void {
    this.#commit();
    this.#proposals = NO_PROPOSALS;
    leaveScope(this);
    this.#life.abort();
    this.#listening?.abort();
    this.#resume?.();
  }

  /** Enter, Escape and the clear button. Returns whether Enter found valid text, or Escape had an edit to cancel. */
  send({ type }: { readonly type: string }): boolean {
    const { input } = this;
    const isEdited = input.value !== this.#committed;
    if (type === "clear" || (type === "cancel" && isEdited)) {
      input.select();
      insertText(input, type === "clear" ? "" : this.#committed);
    }
    if (type === "cancel") return isEdited;
    this.#commit();
    return input.validity.valid;
  }

  hear(event: Event): void {
    const { input } = this;
    const { type } = event;
    if (type === "reset") {
      this.#isObjected = false;
      input.value = input.defaultValue;
    }
    // Back has restored other text than the server's message is about.
    if (type === "reset" || (type === "pageshow" && input.value !== this.#committed)) this.#edit();
    // A browser remembers what a text input submitted and offers it again, so a password must be hidden by then.
    if (/reset|submit|formdata/.test(type) && this.isRevealed) this.#reveal(false);
    if (/reset|submit/.test(type) || (type === "pageshow" && !hasFocus(input))) this.#commit();
    if (type === "submit") this.#awaitParent(event as SubmitEvent);
  }

  #ownListeners(): Listeners {
    const leave = (): unknown => hasFocus(this.input) || this.#commit();
    const object = (): void => {
      this.#isObjected = true;
      this.#paint();
    };
    return {
      textInput: { input: () => this.#edit(), blur: leave, change: leave, invalid: object },
      reveal: { mousedown: (event) => event.preventDefault(), click: () => this.#reveal(!this.isRevealed) },
    };
  }

  #followParent(value: string, isNew: boolean): void {
    const isEcho = this.#proposals.open.includes(value);
    this.#proposals = hearParent(this.#proposals, isNew ? (text) => text === value : undefined);
    // An echo of the draft leaves it to be committed.
    if (isAhead(this.#proposals) || value === this.input.value) return;
    // A slow parent's echo of a commit must not replace what has been typed since.
    if (!this.#isTyping || (isNew && !isEcho)) this.#assign(value);
  }

  #awaitParent(event: SubmitEvent): void {
    const meant = this.#parent.meant(this.#committed);
    const outcome = (): boolean | undefined =>
      this.#proposals.open.length ? undefined : meant.includes(this.#committed);
    this.#notice = "";
    this.#resume = holdSubmit(event, this.input, outcome, () => {
      this.#notice = say({ ...this.options, label: this.#label }, "unconfirmed");
      this.#paint();
    });
    this.#paint();
  }

  #edit(): void {
    this.#isTyping = true;
    this.#serverError &&= { ...this.#serverError, isOutdated: true };
    this.#notice = "";
    this.#paint();
    guard(() => this.options.onDraft?.(this.input.value));
  }

  #commit(): void {
    const text = this.input.value;
    const { value, onChange } = this.options;
    const isChanged = text !== this.#committed;
    this.#committed = text;
    this.#isTyping = false;
    if (isChanged && value !== undefined && (text !== value || this.#proposals.open.length)) {
      this.#proposals = propose(this.#proposals, text);
      this.#renderAgain();
    }
    this.#paint();
    if (isChanged) guard(() => onChange?.(text));
  }

  #assign(text: string): void {
    this.input.value = text;
    this.#committed = this.input.value;
    this.#isTyping = false;
    this.#paint();
  }

  #reveal(isRevealed: boolean): void {
    const { input } = this;
    const { selectionStart, selectionEnd } = input;
    this.isRevealed = isRevealed;
    // At once, since a submit does not wait for the render.
    input.type = isRevealed ? "text" : "password";
    this.#renderAgain();
    this.#paint();
    if (!hasFocus(input)) return;
    // Chromium rebuilds the editor at the next layout, and loses the caret unless that has happened.
    input.getBoundingClientRect();
    input.setSelectionRange(selectionStart, selectionEnd);
  }

  get #label(): string {
    return readLabel(this.input, this.#given.attributes, this.elements.label);
  }

  #paint(): void {
    const { input, elements, options } = this;
    const label = this.#label;
    this.#isObjected &&= !input.validity.valid;
    const own = this.#given.fault || (this.#isObjected ? input.validationMessage : this.#notice);
    paintMessages({ ...this.#given, input, label }, messagesOf(this.#serverError, own, options));
    setAttribute(elements.root, "data-enhanced", true);
    setAttributes(elements.label, { for: input.id });
    for (const name of ["clear", "reveal"] as const) {
      nameButton(elements[name], say({ ...options, label }, name));
      setAttributes(elements[name], {
        hidden: false,
        disabled: input.disabled || (input.readOnly && name === "clear"),
      });
    }
    setAttributes(elements.reveal, { "aria-pressed": this.isRevealed });
    this.#parent.follow(this.#proposals, this.#committed);
    this.#resume?.();
  }
}
