import {
  type ComponentProps,
  createContext,
  createElement,
  type ForwardRefExoticComponent,
  forwardRef,
  type ReactElement,
  type ReactNode,
  type Ref,
  useContext,
  useEffect,
  useId,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import type { Adjustment, AdjustmentOptions } from "../core/adjustment.ts";
import type { SpinButtonHandle } from "../engine/index.ts";
import type { Attributes } from "../markup/attributes.ts";
import { type EntryHandle, type TextProps, useEntry } from "./component/entry.ts";
import { type SummaryProps, useSummary } from "./component/error-summary.ts";
import { NO_DEFAULTS } from "./component/framework.ts";
import type { Labelled, Managed, PerField, SpinProps, WithContent } from "./component/props.ts";
import { useProvided } from "./component/provider.ts";
import { expectReset } from "./component/reset-in-render.ts";
import { useFollowed } from "./component/use-adjustment.ts";
import { type FieldFramework, inLayout, useField } from "./component/use-field.ts";
import { type SpinButtonParts, useParts } from "./component/use-spin-button.ts";

type Styled<Props> = Omit<WithContent<Props, ReactNode>, "class"> & {
  /** The root's class. */
  className?: string | undefined;
};
type OwnProps<Props, Handle> = Styled<Props> & {
  /** Receives the handle. */
  ref?: Ref<Handle> | undefined;
  handleRef?: Ref<Handle> | undefined;
};
/** The attributes of a native input, less those that the field redefines or manages. */
type InputProps<Own> = Omit<ComponentProps<"input">, keyof Own | Managed>;
/** React does not own the visible input of a spin button, so its listeners get the browser's own events. */
type WithNativeEvents<Props> = {
  [Name in keyof Props]: NonNullable<Props[Name]> extends (event: infer Synthetic) => void
    ? Synthetic extends { nativeEvent: infer Native }
      ? ((event: Native & { currentTarget: HTMLInputElement }) => void) | undefined
      : Props[Name]
    : Props[Name];
};

type SpinOwnProps = OwnProps<SpinProps, SpinButtonHandle>;
type TextOwnProps = OwnProps<TextProps, EntryHandle>;
export type UseSpinButtonProps = SpinOwnProps & WithNativeEvents<InputProps<SpinOwnProps>>;
export type SpinButtonProps = UseSpinButtonProps & Labelled<ReactNode>;
export type EntryProps = TextOwnProps & InputProps<TextOwnProps> & Labelled<ReactNode>;
export type SpinButtonProviderProps = Omit<Styled<SpinProps>, PerField> & { children?: ReactNode };
export type ErrorSummaryProps = SummaryProps<ReactNode>;

/** The attributes of an input whose names React spells otherwise than HTML. */
const NAMES: Record<string, string> = { class: "className", for: "htmlFor" };
for (const name of "accessKey autoCapitalize autoComplete autoCorrect autoFocus enterKeyHint inputMode maxLength minLength readOnly spellCheck tabIndex".split(
  " ",
))
  NAMES[name.toLowerCase()] = name;

function rename(attributes: Attributes): Attributes {
  // The browser's locale data may differ from the server's, and the field paints over what depends on that.
  const props: Attributes = { suppressHydrationWarning: true };
  for (const name in attributes)
    if (attributes[name] !== undefined) props[NAMES[name] ?? name] = attributes[name];
  return props;
}

const Provided = /* @__PURE__ */ createContext(NO_DEFAULTS);

const REACT: FieldFramework<ReactElement> = {
  element(tag, { children, ...attributes }, ref) {
    // As arguments, the parts need no keys.
    return createElement(
      tag,
      rename({ ...attributes, ref }),
      ...((Array.isArray(children) ? children : [children]) as ReactNode[]),
    );
  },
  submitsState: true,
  useDefaults: () => useContext(Provided),
  // Its own characters would need escaping in a selector.
  useId: () => `spinbutton-${useId().replace(/[^\w-]/g, "")}`,
  useState,
  // React 18 warns of a layout effect on a server.
  useLayoutEffect: (...given) => (globalThis.document ? useLayoutEffect : useEffect)(...given),
  useBeforeCommit: (instance, coming) => useInsertionEffect(() => expectReset(instance, coming)),
  useUnmount(stop) {
    // Strict Mode and Suspense end the other kinds of effect while the field stays in the page. Fast Refresh ends this
    // kind too, but starts it again at once.
    const isMounted = useRef(false);
    useInsertionEffect(() => {
      isMounted.current = true;
      return () => {
        isMounted.current = false;
        queueMicrotask(() => isMounted.current || stop());
      };
    }, []);
  },
};

/** React's props under the names that the components know. */
function translate<Props>(given: object, ref?: unknown): Props {
  const { className, onDoubleClick, ...props } = given as Attributes;
  // As for a native input under React, a form reset leaves a controlled field as it is.
  const { value, defaultValue = value } = props;
  return {
    ...props,
    class: className,
    defaultValue,
    ref: ref ?? props.ref,
    ...(onDoubleClick ? { onDblClick: onDoubleClick } : {}),
  } as Props;
}

/** A number field: a native input on the server, and a spin button in the user's locale once hydrated. */
export const SpinButton = /* @__PURE__ */ forwardRef(function SpinButton(props: object, ref): ReactElement {
  return useField(REACT, translate(props, ref), inLayout)[1].output as ReactElement;
}) as ForwardRefExoticComponent<SpinButtonProps>;

/** All of `SpinButton`'s behaviour, for the author's own elements in any order. */
export function useSpinButton(props: UseSpinButtonProps): SpinButtonParts {
  return useParts(REACT, translate(props), rename);
}

/** A text field with the spin button's look. It is a native input throughout. */
export const Entry = /* @__PURE__ */ forwardRef(function Entry(
  { className, ...props }: Attributes,
  ref,
): ReactElement {
  return useEntry(REACT, { defaultValue: props.value, ...props, class: className, ref } as TextProps);
}) as ForwardRefExoticComponent<EntryProps>;

/** A heading, and a link to each field in error. It takes the focus when it appears, and renders nothing without errors. */
export function ErrorSummary(props: ErrorSummaryProps): ReactElement | null {
  return useSummary(REACT, props);
}

/** Gives the fields inside it their default props. A field's own props win, and so do those of an inner provider. */
export function SpinButtonProvider({ children, className, ...own }: SpinButtonProviderProps): ReactElement {
  return createElement(
    Provided.Provider,
    { value: useProvided(REACT, { ...own, class: className }) },
    children,
  );
}

/**
 * An adjustment that lives as long as the component and renders it again on every change.
 * Options give a new one its starting state; an existing one is followed as it is.
 */
export function useAdjustment(source?: AdjustmentOptions | Adjustment): Adjustment {
  return useFollowed(REACT, source);
}
