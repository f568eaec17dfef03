import * as dom from "./dom.ts";
import { activeElement } from "./frames.ts";

/** True if anything had focus. */
export function blur(): boolean {
  const active = activeElement(window.document.documentElement);
  active?.blur();
  return !!active && active !== window.document.body;
}

/** Selects all text, now and again as the next key arrives: a widget may swallow Ctrl+A, or move the caret on focus. */
export function selectForTyping(input: HTMLElement): void {
  const view = dom.viewOf(input);
  const select = () => {
    if (input.matches("input, textarea")) (input as HTMLInputElement).select();
    else if (input.isContentEditable) view.getSelection()?.selectAllChildren(input);
  };
  const events = ["keydown", "beforeinput", "focusout"];
  const onFirstEvent = ({ type }: Event) => {
    for (const name of events) view.removeEventListener(name, onFirstEvent, true);
    if (type !== "focusout") select();
  };
  for (const name of events) view.addEventListener(name, onFirstEvent, true);
  select();
}
