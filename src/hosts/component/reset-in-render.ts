import type { Described } from "./describe.ts";
import { optionsOf } from "./field-input.ts";
import type { Instance } from "./instance.ts";

/**
 * React resets a form after its action, in the midst of putting the answer into the page. The reset must go to the new
 * default, and the messages must follow it, even if they are the same as last time. Call this before the page changes.
 */
export function expectReset(instance: Instance, coming: Described): void {
  instance.beforeCommit = (action, connection) => {
    const { input, textInput } = instance;
    if (!input || !textInput) return;
    if (action?.type === "restore")
      Object.assign(instance, { error: undefined, result: undefined, isDue: true });
    else if (!action) connection.update({ ...input, options: optionsOf(instance, coming) });
  };
}
