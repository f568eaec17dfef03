import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";

/** Compiles sources, by file name, against the entry points. Each error starts with its file's name. */
export function typeErrors(files: Record<string, string>): string[] {
  mkdirSync(".cache", { recursive: true });
  const folder = mkdtempSync(".cache/contract-");
  const config = { extends: "../../tsconfig.json", include: Object.keys(files), exclude: [] };
  for (const [name, source] of Object.entries({ ...files, "tsconfig.json": JSON.stringify(config) })) {
    writeFileSync(`${folder}/${name}`, source);
  }
  const { status, stdout, stderr } = spawnSync(process.execPath, ["../../node_modules/typescript/bin/tsc"], {
    cwd: folder,
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  if (status !== 0 && !stdout) throw new Error(`The compiler did not run: ${stderr}`);
  return stdout.split(/\n(?! )/).filter(Boolean);
}
