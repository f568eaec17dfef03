// Stands for a table whose `key` column is unique. It keeps no entries.
const references = new Map<string, number>();

/** The key for a form's hidden `key` input. A form that is shown again after a post keeps its own. */
export function keyOf(form?: URLSearchParams): string {
  return form?.get("key") || crypto.randomUUID();
}

/**
 * Gives the number of the record that a form is saved as. A second post of that form, after a double click, a reload
 * or Back, replaces the record and adds none.
 */
export function save(form: URLSearchParams): number {
  const key = keyOf(form);
  const reference = references.get(key) ?? references.size + 1;
  references.set(key, reference);
  return reference;
}
