import type { ComponentChildren, Ref } from "preact";
import type { Dormant } from "../../engine/activation.ts";
import type { Elements, HostHooks, Shell } from "../../engine/shell.ts";
import type { TextOptions } from "../../field/options.ts";
import type { Attributes } from "../../markup/attributes.ts";
import type { Proposal } from "./proposal.ts";
import type { ShellProps } from "./props.ts";
import type { SignalLike } from "./signal.ts";

export type AnyProps = ShellProps &
  TextOptions & { [Name in "value" | "host" | "ref" | "handleRef"]?: unknown };

/** What a component keeps between renders. */
export interface Instance<Props extends AnyProps = AnyProps, Field extends Shell = Shell> {
  readonly driver: Driver<Props, Field>;
  readonly renderAgain: () => void;
  /** What the nearest provider gives. */
  defaults: object | undefined;
  /** The latest props as they were passed, and as plain values under the provider's defaults. */
  given: Props;
  props: Props;
  signals: SignalLike<unknown>[] | undefined;
  /** Goes up whenever the field must be configured again. */
  version: number;
  syncedVersion: number;
  /** The id of the first render. The engine writes any later one. */
  readonly id: string;
  /** The first message. The engine writes any later one. */
  message: ComponentChildren;
  root: Attributes;
  /** The input as the server sent it. It never changes, so the engine is the only writer from then on. */
  input: Attributes;
  /** `data-spinbutton` of a text fallback, as the first render found it. After a hydration that is the server's. */
  stored: string | undefined;
  unit: string | undefined;
  readonly refs: { [Name in keyof Elements | "markup"]?: { current: HTMLElement | null } };
  /** Whether to focus the input at the takeover. A browser honours `autofocus` only in a page that is loading. */
  wantsFocus: boolean;
  field: Field | undefined;
  dormant: Dormant | undefined;
  handle: unknown;
  /** The ref that holds the handle now. */
  holder: Ref<unknown> | undefined;
  /** The server's message as the field was last given it. */
  errorMessage: string | undefined;
  proposal: Proposal | undefined;
  stops: (() => void)[] | undefined;
}

/** What differs between a spin button and a text field. */
export interface Driver<Props extends AnyProps, Field extends Shell> {
  /** The table of the props that are no attributes or listeners of the input. */
  readonly declared: object;
  withDefaults(defaults: object, props: Props): Props;
  idOf(props: Props): string | undefined;
  /** Fills in the markup. It may throw for bad props only at the first render. */
  describe(instance: Instance<Props, Field>): void;
  /** `"now"` takes the field over even at the end of a long page, and `"soon"` even if it is out of sight. */
  urgencyOf(instance: Instance<Props, Field>): "now" | "soon" | undefined;
  connect(instance: Instance<Props, Field>, props: Props, hooks: HostHooks): Field;
  start(instance: Instance<Props, Field>, field: Field, cause: Event | undefined): void;
  configure(instance: Instance<Props, Field>, field: Field): void;
  /** A test of whether a parent's value is the entry that has just been committed. */
  propose(instance: Instance<Props, Field>, field: Field, isAssigned: boolean): (value: unknown) => boolean;
  destroy(field: Field): void;
  createHandle(field: () => Field): unknown;
}
