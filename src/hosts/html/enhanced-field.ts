import { ADDED, hasFocus, listen, setAttributes } from "../../dom/elements.ts";
import { CONTROLLER, type Root } from "../../dom/shell/scope.ts";
import { claim, nativeValue, release, setNativeValue } from "../../dom/spin/carrier.ts";
import type { FieldOptions, SpinButtonHandle, SpinCallbacks } from "../../dom/spin/spin-api.ts";
import { SpinField } from "../../dom/spin/spin-field.ts";
import type { Attributes, SpinOptions } from "../../markup/options.ts";
import { rangeWidth } from "../../markup/width.ts";
import { restoreNative } from "./leftovers.ts";
import { type AddedParts, addMissingParts } from "./missing-parts.ts";
import { findInput, readAttributes, readError, readOptions, SHARED, stepOf } from "./read-markup.ts";

export type EnhanceOptions = SpinOptions & SpinCallbacks;

export interface Field extends SpinButtonHandle {
  /** Reads the markup again now, and adds any `options`. Changes to the markup are also noticed unasked. */
  refresh(options?: EnhanceOptions): void;
  /** Gives the native input back, with its value. */
  destroy(): void;
}

const CONSTRAINTS = ["min", "max", "step", ...SHARED];
const WATCHED = [...CONSTRAINTS, "class", "style", "data-spinbutton", "data-step"];

function merge(options: EnhanceOptions, more: EnhanceOptions = {}): EnhanceOptions {
  return {
    ...options,
    ...Object.fromEntries(Object.entries(more).filter(([, value]) => value !== undefined)),
  };
}

/** A field whose options are its markup, which other scripts may change, copy or morph. */
export class EnhancedField extends SpinField implements Field {
  #given: EnhanceOptions;
  #added: AddedParts = {};
  #observer = new MutationObserver((records) => this.#follow(records));
  /** Set while this class changes the markup: neither the changes nor the blur they cause are news. */
  #isWriting = false;
  #stops: (() => void)[] | undefined;
  /** The text and selection while the text input has focus, kept because a morph destroys them. */
  #focused: [text: string, start: number | null, end: number | null] | undefined;
  /** Whether the user has made a change since the form was last sent. */
  #isUnsent = false;
  /** Tells this field from another row's, which a morph can put in the same root. */
  #identity = "";

  constructor(root: Root, carrier: HTMLInputElement, given?: EnhanceOptions) {
    const attributes = readAttributes(root, carrier);
    const defined = merge({}, given);
    super(root, carrier, { ...readOptions(root, carrier, defined), attributes, error: readError(root) });
    this.#given = defined;
    this.#observer.observe(root, { subtree: true, childList: true, attributeFilter: WATCHED });
    this.#write(() => {
      carrier.dataset.step = stepOf(carrier);
      this.start();
    });
  }

  refresh(options?: EnhanceOptions): void {
    this.#given = merge(this.#given, options);
    this.#follow();
  }

  override configure(options: FieldOptions): void {
    const { root, carrier, isEnhanced } = this;
    if (isEnhanced) addMissingParts(root, carrier, this.textInput, options, this.#added);
    super.configure(options);
    const { id } = this.input;
    this.#identity = carrier.name + (id.startsWith("spinbutton-") ? this.label : id);
    if (!isEnhanced) return;
    setAttributes(root, {
      "data-orientation": options.orientation,
      "data-align": options.align,
      "data-width": root.dataset.width ?? rangeWidth(options, this.settings, this.exact),
    });
  }

  override reread(): void {
    if (!this.#isMorphed) this.#follow(undefined, true);
  }

  override handleReset(): void {
    // The page may have changed the default.
    this.#follow();
    super.handleReset();
  }

  override handleFormData(data: FormData): void {
    this.#isUnsent = false;
    super.handleFormData(data);
  }

  override destroy(): void {
    const { root, carrier } = this;
    if (root[CONTROLLER] !== this) return;
    const hadFocus = hasFocus(this.textInput);
    super.destroy();
    this.#observer.disconnect();
    carrier.setCustomValidity("");
    restoreNative(root, carrier);
    if (hadFocus) carrier.focus();
  }

  protected override render(showsError?: boolean): void {
    if (this.#isWriting) super.render(showsError);
    else if (!this.#isMorphed && this.root[CONTROLLER] === this) {
      // A render would write over bounds that the page has only just set.
      const records = this.#observer.takeRecords();
      if (records.length) this.#follow(records);
      if (this.root[CONTROLLER]) this.#write(() => super.render(showsError));
    }
    this.#noteFocus();
  }

  /** `configure` places the text input, with the other parts. */
  protected override place(): void {}

  protected override listen(): (() => void)[] {
    const noteFocus = (): void => this.#noteFocus();
    for (const input of [this.textInput, this.carrier]) {
      // Turbo 8's idiomorph puts the caret back after it has made this a number input, which would throw.
      input.setSelectionRange = (...range) => {
        if (input.type !== "number") HTMLInputElement.prototype.setSelectionRange.apply(input, range);
      };
    }
    this.#stopListening();
    this.#stops = [
      ...super.listen(),
      listen(this.textInput, { focus: noteFocus, keyup: noteFocus, selectionchange: noteFocus }),
      listen(this.carrier, { input: () => (this.#isUnsent = true) }),
    ];
    return [() => this.#stopListening()];
  }

  protected override leave(): void {
    if (this.#isWriting || this.#isMorphed) return;
    this.#focused = undefined;
    this.update();
    this.#isUnsent = false;
    if (!this.isEnhanced) this.#write(() => super.leave());
  }

  /** Whether something, such as idiomorph, has made the field look like the server's markup again, or is at it. */
  get #isMorphed(): boolean {
    const { root, carrier, parts } = this;
    const isWhole =
      "enhanced" in root.dataset &&
      "step" in carrier.dataset &&
      root.contains(this.textInput) &&
      parts.control?.matches(".spinbutton-control") !== false;
    return findInput(root) !== carrier || (this.isEnhanced && !isWhole);
  }

  #stopListening(): void {
    for (const stop of this.#stops ?? []) stop();
  }

  #noteFocus(): void {
    const { textInput } = this;
    if (hasFocus(textInput) && !this.#isMorphed)
      this.#focused = [textInput.value, textInput.selectionStart, textInput.selectionEnd];
  }

  /** If the markup cannot be used, the field goes back to being native. */
  #write(change: () => void): void {
    const wasWriting = this.#isWriting;
    this.#isWriting = true;
    try {
      change();
    } catch (error) {
      this.destroy();
      throw error;
    } finally {
      this.#isWriting = wasWriting;
      this.#observer.takeRecords();
    }
  }

  /** Takes in changes to the markup, and the carrier's value if a script or a morph has written it. */
  #follow(records = this.#observer.takeRecords(), hasNewValue = !("step" in this.carrier.dataset)): void {
    const { root, carrier, textInput } = this;
    if (root[CONTROLLER] !== this) return;
    this.#write(() => {
      if (this.#isMorphed) return this.#heal();
      for (const { target, attributeName: name } of records) {
        // The text input has the id, so a page's script finds that one as easily as the named one.
        const isOnText = target === textInput && name && CONSTRAINTS.includes(name);
        if (isOnText) setAttributes(carrier, { [name]: textInput.getAttribute(name) });
        if (name === "step" && (isOnText || target === carrier)) delete carrier.dataset.step;
        const { error } = this.parts;
        if (!name && (error === target || !error?.isConnected))
          this.serverError = readError(root, this.serverError);
      }
      // The other attributes have left the carrier, and only the options remember them.
      const attributes: Attributes = { ...this.options.attributes };
      for (const name of ["class", ...SHARED]) attributes[name] = carrier.getAttribute(name);
      const value = nativeValue(carrier);
      this.configure(this.#read(attributes, this.options.id));
      if (!hasNewValue) return;
      setNativeValue(carrier, value);
      super.reread();
    });
  }

  #read(attributes: Attributes, id: string | undefined): FieldOptions {
    const { root, carrier } = this;
    // The carrier's own step becomes "any". This is also where a copy of the field finds the real one.
    carrier.dataset.step = stepOf(carrier);
    return { ...readOptions(root, carrier, this.#given), attributes, id, error: this.serverError };
  }

  /** Enhances what a morph has left. An edit under way outlives it; otherwise the server's value wins. */
  #heal(): void {
    const { root, textInput, options: before } = this;
    const [identity, focused] = [this.#identity, this.#focused];
    // A morph that skips the focused input removes the carrier, and brings no input in its place.
    const sent = findInput(root) ?? (root.contains(textInput) && textInput);
    if (!sent) return;
    const isFocused = hasFocus(sent);
    const isSkipped = sent.hasAttribute(ADDED);
    // One that only skips its value leaves the user's text there, which must never be read as the wire's.
    const isOwnText = sent.defaultValue === focused?.[0] && sent.defaultValue !== this.carried;
    const isOwnValue = sent === textInput && (isSkipped || isOwnText);
    this.#takeAsCarrier(sent, isSkipped);
    for (const name of textInput.getAttributeNames()) textInput.removeAttribute(name);
    textInput.setAttribute(ADDED, "");
    textInput.value = "";

    const { carrier } = this;
    this.serverError = readError(root, this.serverError);
    const options =
      "step" in carrier.dataset
        ? this.#read(before.attributes ?? {}, before.id)
        : this.#read(readAttributes(root, carrier), carrier.id || before.id);
    if (isOwnValue) options.defaultValue = before.defaultValue;
    this.adopt(options);
    this.takeOver();
    this.configure(options);

    const isSame = focused && identity === this.#identity;
    const isEditing = isSame && (this.model.draft || this.#isUnsent);
    if (!isEditing && !isOwnValue) this.showDefault();
    else if (isEditing && this.current.exact !== this.defaultExact) {
      // The server's message is about an earlier entry.
      this.serverError = undefined;
      this.render();
    }
    this.#focused = undefined;
    if (!isSame && !isFocused) return;
    textInput.focus({ preventScroll: true });
    if (isSame) textInput.setSelectionRange(focused[1], focused[2]);
    this.#noteFocus();
  }

  #takeAsCarrier(sent: HTMLInputElement, isSkipped: boolean): void {
    const { carrier } = this;
    if (sent === this.textInput) {
      // The morph followed the id. Both inputs go back to their jobs, and so keep their focus and listeners.
      if (!isSkipped) {
        for (const name of carrier.getAttributeNames()) carrier.removeAttribute(name);
        for (const attribute of sent.attributes) carrier.setAttributeNode(attribute.cloneNode() as Attr);
      }
      sent.after(carrier);
    } else if (sent !== carrier) {
      release(carrier);
      claim(sent, this);
      this.carrier = sent;
      if (this.#stops) this.listen();
    }
  }
}
