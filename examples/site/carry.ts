import type { SpinButtonResult } from "preact-spinbutton";

/** A result's entry, for a field whose language or rules have changed. Its old message no longer fits. */
export function entryOf(result: SpinButtonResult): SpinButtonResult {
  return result.ok ? result : { ...result, message: "" };
}

/** The same for a whole post. */
export function entriesOf<Results extends Record<string, SpinButtonResult>>(post: { results: Results }) {
  const results = Object.entries(post.results).map(([name, result]) => [name, entryOf(result)]);
  return { results: Object.fromEntries(results) as Results, errors: [] };
}
