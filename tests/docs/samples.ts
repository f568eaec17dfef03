import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";

export interface Block {
  language: string;
  code: string;
  /** The file that a block names in a comment on its first line. */
  file: string | undefined;
}

/** The fenced blocks of a Markdown page, from a heading on if one is given. */
export function blocksOf(page: string, heading = ""): Block[] {
  const text = readFileSync(page, "utf8");
  if (!text.includes(heading)) throw new Error(`${page} has no heading "${heading}"`);
  return [...text.slice(text.indexOf(heading)).matchAll(/^```(\w*)\n(.*?)^```/gms)].map(
    ([, language = "", code = ""]) => ({ language, code, file: /^\/\/ ([\w.-]+\.\w+)\n/.exec(code)?.[1] }),
  );
}

/** The blocks of the section on React. */
export function reactBlocks(): Block[] {
  const page = "docs/stacks.md";
  return blocksOf(page, "\n## React\n").slice(0, -blocksOf(page, "\n## Astro\n").length);
}

/** The first block in a language. */
export function sample(page: string, language: string, heading = ""): string {
  const block = blocksOf(page, heading).find((block) => block.language === language);
  if (!block) throw new Error(`${page} has no ${language} block after "${heading}"`);
  return block.code;
}

/** The code of the blocks that name a file, by that name. */
export function filesOf(page: string): Record<string, string> {
  return Object.fromEntries(blocksOf(page).flatMap(({ file, code }) => (file ? [[file, code]] : [])));
}

/** Saves the blocks that name a file, for as long as the calling test file runs. Returns their folder. */
export function saveSamples(page: string): string {
  mkdirSync(".cache", { recursive: true });
  const folder = mkdtempSync(resolve(".cache/samples-"));
  for (const [file, code] of Object.entries(filesOf(page))) writeFileSync(join(folder, file), code);
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
