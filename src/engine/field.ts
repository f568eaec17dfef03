import type { Decimal, Numeric } from "../core/decimal.ts";
import type { Action, FieldEvent } from "../field/actions.ts";
import type { Optional } from "../field/options.ts";
import type { Settings, SettingsOptions } from "../field/settings.ts";
import type { State } from "../field/state.ts";
import type { Validity } from "../field/validity.ts";
import type { Attributes } from "../markup/attributes.ts";
import type { Listeners, Shell, ShellOptions } from "./shell.ts";

export type FieldOptions = SettingsOptions &
  ShellOptions &
  Optional<{
    /** The controlling parent's value. */
    value: Numeric | null;
    /** What a form reset goes back to. Without it, that is the carrier's `value` attribute. */
    defaultValue: Numeric | null;
    /** Text that a server refused, to show in place of the default value. */
    text: string;
  }>;

/** What the author's rule has said, and which other fields it read to say so. */
export interface RuleMemory {
  readonly verdicts: Map<Decimal | null, Validity>;
  readonly stops: Map<string, () => void>;
  /** Whether it has had to do without a field that is not taken over yet. */
  isWaiting?: true;
}

/** A connected spin button: its elements, its state, and what the engine remembers of the page. */
export interface Field extends Shell<FieldOptions> {
  settings: Settings;
  state: State;
  send(...actions: Action[]): boolean;
  /** Why the options cannot be used. The last good settings then stay, and the field refuses every entry. */
  fault: string | undefined;
  /** The settings that the server's input is written in, if it holds localised text. */
  textSettings: Settings | undefined;
  /** The id that the server gave the input. */
  readonly id: string;
  /** What the carrier held after the last paint. If it differs now, the browser or a script changed it. */
  carried: string;
  /** The author's attributes as they were last written. */
  applied: Attributes;
  /** Whether the server's input had a role and ARIA values, which it gets back at the end. */
  readonly hadRole: boolean;
  /** Whether an input method is composing text, which nothing may touch. */
  isComposing: boolean;
  /** A live region, for what the focused input does not say by itself. */
  readonly status: HTMLElement;
  /** The text that the last announcement was about. The announcement goes when that does. */
  announcedFor: string | undefined;
  emptyNote: HTMLElement | undefined;
  /** The events that are being delivered. Those of an action from a callback join the end. */
  outbox: FieldEvent[] | undefined;
  rule: RuleMemory | undefined;
  /** What the rules of other fields were last told of this one. */
  seenByReaders: string | undefined;
  unsubscribe: (() => void) | undefined;
}

/** All that a behaviour may use: the parts, the state, and the way to change it. */
export type Context = Readonly<
  Pick<Field, "elements" | "input" | "textInput" | "options" | "settings" | "state" | "send">
> &
  Pick<Field, "isComposing">;

export type Behaviour = (context: Context) => Listeners;

/** Whether the text input has taken the carrier's place. */
export function isEnhanced({ input, textInput }: Context): boolean {
  return input === textInput;
}
