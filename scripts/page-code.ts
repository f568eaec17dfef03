import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import * as pageCode from "../src/audit/page-code.ts";

const IN_PAGE = "dist/src/audit/in-page";

/** Puts the audit's bundled page code into `dist`, so that the package needs neither esbuild nor tabbable. */
export function writePageCode(): void {
  const licence = readFileSync("node_modules/tabbable/LICENSE", "utf8");
  const exports = Object.entries(pageCode).map(
    ([name, code]) => `export const ${name} = ${JSON.stringify(code)};`,
  );
  writeFileSync(
    "dist/src/audit/page-code.js",
    `/*! PROBE_CODE includes tabbable.\n\n${licence}*/\n${exports.join("\n")}\n`,
  );
  // Other declarations refer to the types of these modules, so those stay.
  for (const file of readdirSync(IN_PAGE).filter((name) => name.endsWith(".js")))
    rmSync(`${IN_PAGE}/${file}`);
}
