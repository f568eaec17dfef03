import { createElement, type ReactNode, StrictMode, version } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot, type Root } from "react-dom/client";
import { renderToString as renderOnServer } from "react-dom/server";
import { expect, onTestFinished, vi } from "vitest";

// `preact.ts` for React. Everything runs in Strict Mode, and no test may leave a warning in the console.

export { fireEvent, screen } from "@testing-library/dom";
export { createContext, createRef, useContext, useState } from "react";

export const classed = (className: string): object => ({ className });
export const VERSION = `react-${Number.parseInt(version, 10)}`;

const strictly = (tree: ReactNode): ReactNode => createElement(StrictMode, null, tree);

/** Call at the start of a test. The returned function ends it. */
export function watchTest(): () => void {
  const error = vi.spyOn(console, "error").mockClear();
  return () => {
    const warnings = error.mock.calls.filter(([first]) => !/^Error: (Uncaught|faulty)/.test(String(first)));
    expect(warnings).toEqual([]);
  };
}

export function act(change: () => unknown): Promise<void> {
  flushSync(change);
  return Promise.resolve();
}

export function renderToString(tree: ReactNode): string {
  vi.stubGlobal("document", undefined);
  try {
    return renderOnServer(strictly(tree));
  } finally {
    vi.unstubAllGlobals();
  }
}

/** A field ends a microtask after React has removed it. */
async function unmount(root: Root): Promise<void> {
  root.unmount();
}

export function hydrate(tree: ReactNode, container: Element): () => Promise<void> {
  const root = flushSync(() => hydrateRoot(container, strictly(tree)));
  return () => unmount(root);
}

export function render(tree: ReactNode) {
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  const rerender = (next: ReactNode): void => flushSync(() => root.render(strictly(next)));
  onTestFinished(async () => {
    await unmount(root);
    container.remove();
  });
  rerender(tree);
  return { container, rerender, unmount: () => unmount(root) };
}
