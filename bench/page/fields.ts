import { type FieldProps, fieldProps } from "../fields/price.ts";

/** What Preact and React have in common. */
export interface Framework {
  createElement(type: unknown, props: object): unknown;
  useEffect(effect: () => void, dependencies: unknown[]): void;
  useLayoutEffect(effect: () => void): void;
  useState(initial: object): [object, (next: object) => void];
}

export interface Parent {
  /** Renders `count` fields. A parent's effect runs last, so `onMounted` follows all of theirs. */
  element(count: number, onMounted?: () => void): unknown;
  /** Renders the mounted parent again, which gives each field new but equal props. */
  rerender(): Promise<void>;
}

/** The parent of the fields. Each of them gets `sharedProps` as well as its name and label. */
export function createParent(
  { createElement, useEffect, useLayoutEffect, useState }: Framework,
  Field: (props: FieldProps) => unknown,
  sharedProps: object,
): Parent {
  let setState: (next: object) => void;
  let onRendered = (): void => {};

  function Fields({ count, onMounted }: { count: number; onMounted(): void }): unknown {
    [, setState] = useState({});
    useEffect(onMounted, []);
    useLayoutEffect(() => onRendered());
    return fieldProps(count).map((props) =>
      createElement(Field, { key: props.name, ...props, ...sharedProps }),
    );
  }

  return {
    element: (count, onMounted = () => {}) => createElement(Fields, { count, onMounted }),
    rerender: () =>
      new Promise((resolve) => {
        onRendered = resolve;
        setState({});
      }),
  };
}
