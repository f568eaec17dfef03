import type { TargetedKeyboardEvent } from "preact";
import { useReducer } from "preact/hooks";
import { exactIn, type Posted } from "./demo.ts";

/** Each field's last valid number, by its name. */
export type Values = Record<string, string | null>;

interface History {
  readonly past: readonly Values[];
  readonly present: Values;
  readonly future: readonly Values[];
}

interface Change {
  readonly values: Values;
  readonly isUndoable: boolean;
}

function reduce(history: History, action: Change | "undo" | "redo"): History {
  const { past, present, future } = history;
  if (action === "undo") {
    return { past: past.slice(0, -1), present: past.at(-1) ?? present, future: [present, ...future] };
  }
  if (action === "redo")
    return { past: [...past, present], present: future[0] ?? present, future: future.slice(1) };
  if (Object.entries(action.values).every(([name, value]) => value === present[name])) return history;
  return {
    past: action.isUndoable ? [...past, present] : [],
    present: { ...present, ...action.values },
    future: [],
  };
}

function commandOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): "undo" | "redo" | undefined {
  if (!ctrlKey && !metaKey) return;
  if (key.toLowerCase() === "z") return shiftKey ? "redo" : "undo";
  return key.toLowerCase() === "y" ? "redo" : undefined;
}

/** The numbers that a form starts with: those of its last post, where they were valid, or else the defaults. */
export function startValues(
  fields: readonly { name: string; defaultValue: string }[],
  results?: Posted["results"],
): Values {
  return Object.fromEntries(
    fields.map(({ name, defaultValue }) => [name, exactIn(results?.[name]) ?? defaultValue]),
  );
}

export interface UndoableForm {
  readonly values: Values;
  /** Changes any number of fields, as one step to undo. Pass on the `reason` of a field's `onChange`. */
  change(values: Values, reason?: string): void;
  /** The form's `onKeyDownCapture`. Each field needs an `id` that is its name plus `-field`. */
  undoKeys(event: TargetedKeyboardEvent<HTMLFormElement>): void;
}

/**
 * The values of controlled fields, with one undo history for all of them. A field's own history knows nothing
 * of the others, and ends when its parent gives it another value.
 */
export function useUndoableForm(start: Values, onUndoOrRedo?: () => void): UndoableForm {
  const [{ past, present, future }, dispatch] = useReducer(reduce, { past: [], present: start, future: [] });

  function undoKeys(event: TargetedKeyboardEvent<HTMLFormElement>): void {
    const command = commandOf(event);
    if (!command || !(command === "undo" ? past : future).length) return;
    // Text that is still being typed, or was refused, is the field's own to undo.
    const name = (event.target as Element).id.replace(/-field$/, "");
    if (name && new FormData(event.currentTarget).get(name) !== present[name]) return;
    event.preventDefault();
    event.stopPropagation();
    dispatch(command);
    onUndoOrRedo?.();
  }

  // Back restores one field after another. To undo one of them would mix the old form with the new.
  const change = (values: Values, reason?: string): void =>
    dispatch({ values, isUndoable: reason !== "restore" });

  return { values: present, change, undoKeys };
}
