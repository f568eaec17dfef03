import { act, cleanup } from "@testing-library/preact";
import { h, hydrate as hydrateInto, render, type VNode } from "preact";

// What the component tests need of a framework. `vitest.config.ts` puts `react.ts` in this file's place for React.

export { act, fireEvent, render, screen } from "@testing-library/preact";
export { createContext, createRef } from "preact";
export { useContext, useState } from "preact/hooks";
export { renderToString } from "preact-render-to-string";

/** The prop that gives an element a class. */
export const classed = (name: string): object => ({ class: name });
export const VERSION = `preact-${"ref" in h(() => null, { ref() {} }).props ? 11 : 10}`;

/** Call at the start of a test. The returned function ends it. */
export const watchTest = (): (() => void) => cleanup;

/** Returns the way to unmount. */
export function hydrate(tree: VNode, container: Element): () => void {
  act(() => hydrateInto(tree, container));
  return () => render(null, container);
}
