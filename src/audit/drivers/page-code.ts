// The code that runs inside a page, bundled. Each text is the source of a function that takes a window and returns
// a module. Only a checkout runs this file: the build replaces it with its results.
import { execFileSync } from "node:child_process";
import type { BuildOptions } from "esbuild";
import { RULES } from "../rules/index.ts";

const OPTIONS: BuildOptions = {
  entryPoints: ["./page/index.ts", "../blocking/hold/index.ts", "../in-page/form-shield.ts"],
  bundle: true,
  outdir: "unwritten",
  write: false,
  format: "iife",
  globalName: "bundled",
  target: "es2022",
  minifyWhitespace: true,
  legalComments: "inline",
  // tabbable reads these as globals, which they are not when Node hosts the DOM.
  define: { Element: "window.Element", getComputedStyle: "window.getComputedStyle" },
};
// esbuild refuses to load where jsdom has replaced the globals, as it has in tests, so it gets its own process.
const RUN_ESBUILD = `const { outputFiles } = require("esbuild").buildSync(${JSON.stringify(OPTIONS)});
  process.stdout.write(JSON.stringify(outputFiles.map(({ text }) => text)));`;

const output = execFileSync(process.execPath, ["--eval", RUN_ESBUILD], {
  cwd: import.meta.dirname,
  encoding: "utf8",
});
const functions = JSON.parse(output).map((text: string) => `(window) => {${text}return bundled}`);

export const [RUN_CODE, HOLD_CODE, SHIELD_CODE]: [string, string, string] = functions;

/** What Node knows of the rules. */
export const RULE_LIST = RULES.map(({ id, severity, summary, strictChecks, withoutScripts }) => ({
  id,
  severity,
  summary,
  isStrict: !!strictChecks,
  needsReload: !!withoutScripts,
}));
