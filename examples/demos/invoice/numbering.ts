/** The page keeps its rows in its address, and Node takes no request head above 16 kB. */
export const MAX_ROWS = 200;

/** Stands for the row's number in the template of a new row. */
export const ID_PLACEHOLDER = "{id}";

export function nextId(ids: readonly string[]): string {
  return String(Math.max(0, ...ids.map(Number)) + 1);
}

/** The row that takes the focus when the row `id` is removed: the next one, or else the one before. */
export function neighbourOf(ids: readonly string[], id: string): string | undefined {
  const index = ids.indexOf(id);
  return ids[index + 1] ?? ids[index - 1];
}
