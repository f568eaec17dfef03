import { Key } from "selenium-webdriver";

/** Text to type, a `Key`, or an array of keys to press together: `[Key.CONTROL, "a"]`. */
export type Keystroke = string | string[];
export type Point = { x: number; y: number };
export type Action = { type: string } & Record<string, unknown>;

export const MouseButton = { LEFT: 0, MIDDLE: 1, RIGHT: 2 };
/** Selenium's `Key.ENTER` is the one on the number pad. */
export const ENTER = Key.RETURN;
export const SELECT_ALL = [Key.CONTROL, "a"];
export const SHIFT_TAB = [Key.SHIFT, Key.TAB];
export const PASTE = [Key.CONTROL, "v"];
export const UNDO = [Key.CONTROL, "z"];
export const REDO = [Key.CONTROL, Key.SHIFT, "z"];
export const { TAB, ARROW_UP: UP, ARROW_DOWN: DOWN, ARROW_LEFT: LEFT, ARROW_RIGHT: RIGHT } = Key;
export const { HOME, END, PAGE_UP, PAGE_DOWN, BACK_SPACE: BACKSPACE, DELETE, INSERT, ESCAPE } = Key;

/** WebKit's driver types a capital only with Shift. */
function chordFor(key: string): string[] {
  return /[A-Z]/.test(key) ? [Key.SHIFT, key] : [key];
}

export function keyActions(strokes: Keystroke[]): Action[] {
  const chords = strokes.flatMap((stroke) => (Array.isArray(stroke) ? [stroke] : [...stroke].map(chordFor)));
  return chords.flatMap((chord) => [
    ...chord.map((value) => ({ type: "keyDown", value })),
    ...chord.toReversed().map((value) => ({ type: "keyUp", value })),
  ]);
}

export function moveTo({ x, y }: Point): Action {
  return { type: "pointerMove", duration: 0, x: Math.round(x), y: Math.round(y) };
}

export function press(button = MouseButton.LEFT): Action {
  return { type: "pointerDown", button };
}

export function release(button = MouseButton.LEFT): Action {
  return { type: "pointerUp", button };
}
