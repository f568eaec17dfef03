// Reads a baseline file, and converts what earlier releases wrote. No other code knows their forms.
import { ANY, ANY_QUERY, type Entry } from "../report/baseline.ts";
import { causeOf } from "./cause.ts";
import { readJson } from "./files.ts";

/** An entry of version 1 has a `path` in place of a `page`. A file of version 2 may still hold some. */
type SavedEntry = Partial<Entry> & { path?: string };

function convert(saved: SavedEntry | null): SavedEntry {
  const { path, ...entry } = saved ?? {};
  if (entry.rule === "posted-value") entry.rule = "value-posted";
  return typeof path === "string"
    ? { ...entry, page: path + ANY_QUERY, occurrence: ANY, element: ANY }
    : entry;
}

function isEntry(entry: SavedEntry): entry is Entry {
  const { rule, page, field, frame = "", element = "", occurrence = ANY, except = [] } = entry;
  const hasTexts = [rule, page, field, frame, element].every((text) => typeof text === "string");
  return hasTexts && (occurrence === ANY || Number.isInteger(occurrence)) && Array.isArray(except);
}

export async function readBaseline(
  file: string,
  { mayBeMissing }: { mayBeMissing: boolean },
): Promise<Entry[]> {
  const baseline = await readJson(file).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw new Error(`Cannot read the baseline ${file}: ${causeOf(error)}`);
    if (mayBeMissing) return { version: 2, findings: [] };
    throw new Error(`The baseline ${file} does not exist. Create it with --update-baseline.`);
  });
  const { version, findings } = (baseline ?? {}) as { version?: unknown; findings?: unknown };
  if (typeof version === "number" && version > 2) {
    throw new Error(`The baseline ${file} has version ${version}. Update preact-spinbutton to read it.`);
  }
  const entries = Array.isArray(findings) ? findings.map(convert) : undefined;
  if ((version === 1 || version === 2) && entries?.every(isEntry)) return entries;
  throw new Error(
    `${file} is not a baseline: it needs "version": 1 or 2, and "findings" with a rule, a page and a field each.`,
  );
}
