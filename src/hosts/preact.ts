import {
  Component,
  type ComponentChildren,
  type ComponentProps,
  createContext,
  h,
  type Ref,
  type VNode,
} from "preact";
import { useContext, useLayoutEffect, useState } from "preact/hooks";
import { jsx } from "preact/jsx-runtime";
import type { Adjustment, AdjustmentOptions } from "../core/adjustment.ts";
import type { SpinButtonHandle } from "../engine/index.ts";
import { type EntryHandle, type TextProps, useEntry } from "./component/entry.ts";
import { type SummaryProps, useSummary } from "./component/error-summary.ts";
import { type Framework, NO_DEFAULTS } from "./component/framework.ts";
import type { Labelled, Managed, PerField, SpinProps, WithContent } from "./component/props.ts";
import { useProvided } from "./component/provider.ts";
import { useFollowed } from "./component/use-adjustment.ts";
import { inLayout, needsRender, useField } from "./component/use-field.ts";
import { type SpinButtonParts, useParts } from "./component/use-spin-button.ts";

type OwnProps<Props, Handle> = WithContent<Props, ComponentChildren> & {
  /** Receives the handle. Preact 10 does not pass `ref` to a component: use `handleRef` there. */
  ref?: Ref<Handle> | undefined;
  handleRef?: Ref<Handle> | undefined;
};
/** With the attributes of a native input, less those that the field redefines or manages. */
type WithInputProps<Own> = Own & Omit<ComponentProps<"input">, keyof Own | Managed>;

export type UseSpinButtonProps = WithInputProps<OwnProps<SpinProps, SpinButtonHandle>>;
export type SpinButtonProps = UseSpinButtonProps & Labelled<ComponentChildren>;
export type EntryProps = WithInputProps<OwnProps<TextProps, EntryHandle>> & Labelled<ComponentChildren>;
export type SpinButtonProviderProps = Omit<WithContent<SpinProps, ComponentChildren>, PerField> & {
  children?: ComponentChildren;
};
export type ErrorSummaryProps = SummaryProps<ComponentChildren>;

const Provided = /* @__PURE__ */ createContext(NO_DEFAULTS);

const ONCE: unknown[] = [];

export const PREACT: Framework<VNode> = {
  element(tag, attributes, ref) {
    // Unlike `h`, this keeps the object that it is given. A copy of each part's attributes would add up on a long page.
    const element = jsx(tag, attributes as never);
    element.ref = ref as never;
    return element;
  },
  useDefaults: () => useContext(Provided),
  useState,
  useLayoutEffect,
  useUnmount: (stop) => useLayoutEffect(() => stop, ONCE),
};

/** A number field: a native input on the server, and a spin button in the user's locale once hydrated. */
export function SpinButton(this: unknown, props: SpinButtonProps): VNode {
  const [instance, { output }] = useField(PREACT, props as SpinProps, inLayout);
  // Unlike React, Preact would go through the same elements again.
  if (this instanceof Component && !instance.render)
    this.shouldComponentUpdate = (next) => needsRender(instance, next as SpinProps);
  return output as VNode;
}

/** All of `SpinButton`'s behaviour, for the author's own elements in any order. */
export function useSpinButton(props: UseSpinButtonProps): SpinButtonParts {
  return useParts(PREACT, props as SpinProps);
}

/** A text field with the spin button's look. It is a native input throughout. */
export function Entry(props: EntryProps): VNode {
  return useEntry(PREACT, props as TextProps);
}

/** A heading, and a link to each field in error. It takes the focus when it appears, and renders nothing without errors. */
export function ErrorSummary(props: ErrorSummaryProps): VNode | null {
  return useSummary(PREACT, props);
}

/** Gives the fields inside it their default props. A field's own props win, and so do those of an inner provider. */
export function SpinButtonProvider({ children, ...own }: SpinButtonProviderProps): VNode {
  return h(Provided.Provider, { value: useProvided(PREACT, own) }, children) as VNode;
}

/**
 * An adjustment that lives as long as the component and renders it again on every change.
 * Options give a new one its starting state; an existing one is followed as it is.
 */
export function useAdjustment(source?: AdjustmentOptions | Adjustment): Adjustment {
  return useFollowed(PREACT, source);
}
