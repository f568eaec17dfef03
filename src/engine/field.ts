import type { Decimal, Numeric } from "../core/decimal.ts";
import type { Action, FieldEvent } from "../field/actions.ts";
import type { Optional, TextOptions } from "../field/options.ts";
import type { Edit } from "../field/revise.ts";
import type { Settings, SettingsOptions } from "../field/settings.ts";
import type { Question, ServerError, State } from "../field/state.ts";
import type { Validity } from "../field/validity.ts";
import type { Wording } from "../locale/messages.ts";
import type { Attributes } from "../markup/attributes.ts";
import type { ButtonName } from "../markup/parts.ts";
import type { View } from "../markup/view.ts";
import type { Handlers } from "../page/events.ts";
import type { SpinButtonHandle } from "./handle.ts";
import type { ParentWait } from "./parent-wait.ts";

/** A field's elements, as its host found or made them. */
export type Elements = {
  readonly root: HTMLElement;
  /** The input that the server sent. */
  readonly carrier: HTMLInputElement;
  /** From a host that places and removes the text input itself. Otherwise the engine does. */
  readonly textInput?: HTMLInputElement | undefined;
} & {
  readonly [Name in ButtonName | "label" | "description" | "unit" | "error"]?: HTMLElement | null | undefined;
};

export type FieldOptions = SettingsOptions &
  Optional<{
    id: string;
    /** The controlling parent's value. */
    value: Numeric | null;
    /** What a form reset goes back to. Without it, that is the carrier's `value` attribute. */
    defaultValue: Numeric | null;
    /** Text that a server refused, to show in place of the default value. */
    text: string;
  }>;

/** The server's answer to a post. The entry that it brings is the field's default. */
export interface Answer {
  readonly error?: ServerError | undefined;
  /** Whether the field's entry is newer than the answer. Default: whether something is being typed. */
  readonly isOutdated?: boolean | undefined;
}

/** All that a host tells the engine, as plain values. */
export interface FieldInput {
  readonly elements: Elements;
  readonly options: FieldOptions;
  /** The author's attributes for the input, by their names in HTML. */
  readonly attributes: Attributes;
  /** The page's message. Another object is another message. */
  readonly error?: ServerError | undefined;
  /** Another object is another answer. */
  readonly answer?: Answer | undefined;
  /** Whether the parent answers a commit at once or never, as a signal does. */
  readonly isPrompt?: boolean | undefined;
  /** Whether a submit may send the parent's value instead of the form's. */
  readonly submitsParent?: boolean | undefined;
  /** For a field that has waited: the settings that the carrier's text was written in. The markup may name others by now. */
  readonly textSettings?: Settings | undefined;
}

export interface Connection {
  /** It still tells the last value after the field has gone. */
  readonly handle: SpinButtonHandle;
  /** Starts a field that waits. */
  need(): unknown;
  update(input: FieldInput): void;
  /** Commits what was typed, and takes away all that the engine added. A second call does nothing. */
  destroy(): void;
}

export interface Host {
  /** After each paint. */
  onView?(view: View, textInput: HTMLInputElement): void;
  /** Before each action that does not come from the host, and before a script reads the field. With `false` it is dropped. The first can come before `connect` has returned the connection. */
  beforeAction?(action: Action | undefined, connection: Connection): unknown;
  /** Whether the host takes this bound from the markup. The engine then leaves the attribute alone, or the host would read it back. */
  readsBound?(bound: "min" | "max"): boolean;
}

export interface WaitingHost extends Host {
  /** The input for a field that has waited, with the options that it had when the wait began. */
  read(): FieldInput;
}

/** Something that follows what happens to its form and its page. */
export interface Member {
  readonly input: HTMLInputElement;
  /**
   * Hears `submit`, `formdata` and `reset` of its form, and `click` on a submit button there.
   * Also `pageshow`, `pagehide` and `beforeprint`, and `languagechange` for any `lang`.
   */
  hear(event: Event): void;
  /** The document or shadow root whose events it hears. */
  scope?: Document | ShadowRoot | undefined;
}

/** Stands for a field, which may still be waiting. It is in a scope until the field goes. */
export interface Owner extends Member, Connection {
  /** The root that the field was connected with. */
  readonly root: HTMLElement;
  /** The field, which is started if it has been waiting. If an event needs it, its behaviours begin to listen too. */
  need(cause?: Event): Field | undefined;
}

/** A spin button that has started: what its host gave, its state, and what the engine remembers of the page. */
export interface Field extends Wording {
  readonly owner: Owner;
  readonly host: Host;
  given: FieldInput;
  elements: Elements;
  options: FieldOptions;
  attributes: Attributes;
  /** The input that people see. */
  input: HTMLInputElement;
  /**
   * Takes in what the page holds, and then the action. Returns whether Enter found a valid entry, Escape had an edit to
   * cancel, or a move moved. Returns nothing if the field has gone, or its host has dropped the action.
   */
  send(action?: Action): boolean | undefined;
  /** The carrier's `value` attribute as the field last read it. */
  sent: string;
  settings: Settings;
  /** Why the options cannot be used. The last good settings then stay, and the field refuses every entry. */
  fault?: string | undefined;
  /** The settings that the carrier's own text is written in, if it is a text input. */
  textSettings?: Settings | undefined;
  state: State;
  /** Aborted when the field goes. */
  life: AbortController;
  /** Not in the page until the takeover. */
  textInput: HTMLInputElement;
  /** A live region, for what the focused input does not say by itself. */
  status: HTMLElement;
  emptyNote?: HTMLElement;
  /** The id that the server gave the input. */
  id: string;
  messages: FieldOptions["messages"];
  /** The label's text, and the nearest `lang`. */
  label: string;
  language?: string | undefined;
  painted: Painted;
  /** Unset until somebody comes near. */
  behaviours?: Listeners[];
  listening?: AbortController;
  rule?: RuleMemory;
  /** The events that are being delivered. Those of an action from a callback join the end. */
  outbox?: FieldEvent[] | undefined;
  typing: Typing;
  waits: Waits;
  unsubscribe?: (() => void) | undefined;
}

/** What the page held after the last paint. If it differs now, the browser or a script has changed it. */
interface Painted {
  /** The carrier's value. */
  carried: string;
  /** Whether the carrier held text that the browser hides from scripts. */
  isHidden?: boolean;
  /** Whether a form reset is about to write to the carrier, which is then no news. */
  isResetting?: boolean;
  attributes: Attributes;
  /** What the last announcement was about. */
  announcedFor?: string | undefined;
  /** What the rules of other fields were last told of this one. */
  seen?: string | undefined;
}

/** What the text alone does not tell of an edit. */
interface Typing {
  /** Where the edit under way began. Unknown for autofill and scripts, whose text is all new. */
  began?: Pick<Edit, "start" | "erases"> | undefined;
  /** The grouped number that the user went on from by typing a group mark, as the 1,234 of 1,234,567. */
  continued?: string | undefined;
}

/** The timers and calls that run while the field waits for its parent or for `validateAsync`. */
interface Waits {
  parent?: ParentWait<Decimal | null>;
  question?: Question | undefined;
  call?: AbortController | undefined;
  /** The other fields' numbers that the last call read. */
  read?: [name: string, exact: Decimal | null][];
  /** Looks whether a submit that waits for this field can go on. */
  resume?: (() => void) | undefined;
}

/** What the author's rules have said, and which other fields they read to say so. */
export interface RuleMemory {
  readonly verdicts: Map<Decimal | null, Validity>;
  /** Each name that was asked for, and whether a field has ever had it. */
  readonly names: Map<string, boolean>;
  /** Whether `validate` has had to do without a field that is not connected yet. */
  isIncomplete?: boolean;
  isRunning?: boolean;
}

/** The listeners of one behaviour, by the part that they go on. */
export type Listeners = { readonly [Name in ButtonName | "textInput" | "carrier"]?: Handlers };

/** All that a behaviour of any text field may use. */
export interface TextContext {
  readonly elements: Pick<Elements, "root">;
  readonly textInput: HTMLInputElement;
  readonly options: TextOptions;
  send(action: { readonly type: "confirm" | "cancel" | "clear" }): unknown;
}

/** All that a behaviour of a spin button may use: the parts, the state, and the way to change it. */
export type Context = Readonly<
  Pick<
    Field,
    | "elements"
    | "input"
    | "textInput"
    | "options"
    | "attributes"
    | "settings"
    | "state"
    | "life"
    | "typing"
    | "send"
  >
>;

/** Finds the owner of a root, or of either input. */
export const owners = new WeakMap<EventTarget, Owner>();
