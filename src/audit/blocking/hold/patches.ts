export type Method = (this: object, ...parameters: unknown[]) => unknown;
export type Patches = ReturnType<typeof createPatches>;

/** Changes to a page's built-in objects, which can be undone. Each does nothing where its object is missing. */
export function createPatches() {
  const undo: (() => void)[] = [];

  return {
    replace<Value = Method>(owner: object | undefined, name: string, wrap: (original: Value) => Value): void {
      const values = owner as Record<string, Value | undefined> | undefined;
      const original = values?.[name];
      if (!values || !original) return;
      const replacement = wrap(original);
      // A fake timer or a mock keeps its state on the function.
      if (replacement) Object.assign(replacement, original);
      values[name] = replacement;
      undo.push(() => {
        values[name] = original;
      });
    },

    listen(target: Partial<EventTarget> | undefined, type: string, listener: (event: Event) => void): void {
      target?.addEventListener?.(type, listener, true);
      undo.push(() => target?.removeEventListener?.(type, listener, true));
    },

    onUndo: (step: () => void) => void undo.push(step),

    undoAll(): void {
      for (const step of undo.splice(0).reverse()) step();
    },
  };
}
