import type { NumberEntry } from "../../core/codec.ts";
import type { Connection, FieldInput, View, WaitingHost } from "../../engine/index.ts";
import type { Attributes } from "../../markup/attributes.ts";
import type { Described } from "./describe.ts";
import type { Defaults } from "./framework.ts";
import type { Holding } from "./handle-ref.ts";
import type { Rendering } from "./parts.ts";
import type { PlainProps, SpinProps } from "./props.ts";
import type { SignalLike } from "./signal.ts";

/** One render's props, under the provider's defaults. */
export interface Render {
  readonly defaults: Defaults;
  readonly given: SpinProps;
  readonly described: Described;
  readonly signals: SignalLike<unknown>[] | undefined;
  readonly submitsParent: boolean | undefined;
}

/** What `useSpinButton` adds for elements that are the author's own. */
export interface Extension {
  /** Looks at them after every render, and sets `isDue` if the engine must hear of what it has found. */
  look(instance: Instance, render: Render): void;
  amend(instance: Instance, input: FieldInput): FieldInput;
  onView(instance: Instance, view: View): void;
}

/** What a spin button keeps between renders. */
export interface Instance extends Rendering, Holding {
  readonly renderAgain: () => void;
  readonly wantsFocus: boolean;
  readonly extension: Extension | undefined;
  described?: Described;
  /** The render that is in the page. */
  render?: Render;
  /** Hears of actions while the framework is putting the next render there. */
  beforeCommit?: WaitingHost["beforeAction"] | undefined;
  connection?: Connection | undefined;
  /** The elements that are connected. */
  root?: HTMLElement;
  carrier?: HTMLInputElement;
  /** What the engine was last given. Like the text input, it is unset while the field waits. */
  input?: FieldInput;
  textInput?: HTMLInputElement;
  /** Whether the engine must be given the props again, although they are the same. */
  isDue?: boolean;
  /** Whether the author's input has rules of its own, of which the server's verdict knew nothing. */
  hasOwnRules?: boolean;
  /** The last `result`, and the entry that it brought. */
  result?: PlainProps["result"];
  entry?: NumberEntry;
  /** The last value that was not empty, which tells what kind of value a signal holds. */
  sample?: unknown;
  /** Ends the subscriptions and the listeners of the props. */
  stop?: (() => void) | undefined;
  /** What the field had to report as it was connected. A parent's effects come later, and it may listen only from then on. */
  early?: (() => unknown)[] | undefined;
}

/** Calls a callback of the latest props. A render with new callbacks and nothing else does not reach the engine. */
export function callLatest({ render }: Instance, name: string, given: unknown[]): unknown {
  const callback = (render?.given as Attributes | undefined)?.[name];
  return typeof callback === "function" ? callback(...given) : undefined;
}

/** Has the engine be given the props again, after a render in which the parent can change them. */
export function renderDue(instance: Instance): void {
  instance.isDue = true;
  instance.renderAgain();
}
