import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import * as pageCode from "../src/audit/drivers/page-code.ts";

/** The folders that only the bundles use. */
const BUNDLED = ["in-page", "rules", "run", "blocking/hold", "drivers/page"];

/** Puts the audit's bundled page code into `dist`, so that the package needs neither esbuild nor tabbable. */
export function writePageCode(): void {
  const licence = readFileSync("node_modules/tabbable/LICENSE", "utf8");
  const exports = Object.entries(pageCode).map(
    ([name, code]) => `export const ${name} = ${JSON.stringify(code)};`,
  );
  writeFileSync(
    "dist/src/audit/drivers/page-code.js",
    `/*! RUN_CODE includes tabbable.\n\n${licence}*/\n${exports.join("\n")}\n`,
  );
  // Other declarations refer to the types of these modules, so those stay.
  for (const folder of BUNDLED.map((name) => `dist/src/audit/${name}`)) {
    for (const file of readdirSync(folder).filter((name) => name.endsWith(".js")))
      rmSync(`${folder}/${file}`);
  }
}
