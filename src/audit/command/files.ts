import { existsSync, realpathSync, statSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Command } from "./arguments.ts";
import { causeOf } from "./cause.ts";

/** Reads UTF-8, with or without a byte-order mark. */
export async function readJson(file: string): Promise<unknown> {
  return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(await readFile(file)));
}

export async function save(file: string, text: string): Promise<void> {
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, text);
  } catch (error) {
    throw new Error(`Cannot write ${file}: ${causeOf(error)}`);
  }
}

/** The same for every name of a file, through links too, and for a file that is still to be written. */
function identityOf(file: string): string {
  const path = resolve(file);
  if (!existsSync(path)) return join(identityOf(dirname(path)), basename(path));
  const { dev, ino } = statSync(path, { bigint: true });
  // Some file systems number no files.
  return ino ? `${dev}:${ino}` : realpathSync(path);
}

/** Throws if a file that the command writes is one that it reads, or one that it writes for another purpose. */
export function refuseOverwriting({ targets, outputs, baseline, storageState, setup }: Command): void {
  const pages = targets.filter(({ url }) => url.protocol === "file:").map(({ url }) => fileURLToPath(url));
  const roles = new Map<string, string>();
  for (const page of pages) roles.set(identityOf(page), "a page to audit");
  if (storageState) roles.set(identityOf(storageState), "the storage state");
  if (setup) roles.set(identityOf(setup), "the setup module");

  const claim = (file: string | undefined, role: string) => {
    if (file === undefined) return;
    const other = roles.get(identityOf(file));
    if (other) throw new Error(`${file} cannot be ${role}: the same file is ${other}.`);
    roles.set(identityOf(file), role);
  };
  claim(baseline, "the baseline");
  for (const { format, file } of outputs) claim(file, `the ${format} report`);
}
