import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

/** A folder for one test file. Returns a way to name a file in it, and to write that file. */
export function useFolder() {
  const folder = mkdtempSync(join(tmpdir(), "spinbutton-audit-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, text?) => {
    if (text !== undefined) writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
}
