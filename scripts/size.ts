import { gzipSync } from "node:zlib";
import { bundle } from "./bundles.ts";

/** Growing past its ceiling fails the check. Lower a ceiling whenever its script shrinks. */
const SCRIPTS = [
  {
    name: "SpinButton",
    source: 'export { SpinButton } from "./src/index.ts";',
    target: 16_500,
    ceiling: 33_700,
  },
  { name: "auto", source: 'import "./src/auto.ts";', target: 18_000, ceiling: 35_100 },
];
/** Each includes the ones before it. */
const LAYERS = {
  "decimals, rules and the state machine": 'export { reduce } from "./src/field/reduce.ts";',
  "parser and formatter": 'export { createCodec } from "./src/core.ts";',
  "checked options and messages":
    'export { resolve } from "./src/field/settings.ts"; export * from "./src/field/assess.ts";',
  "the engine and its behaviours": 'export * from "./src/engine/connect.ts";',
};

async function gzippedBytes(source: string): Promise<number> {
  const script = await bundle(source, { format: "esm", charset: "utf8", external: ["preact", "preact/*"] });
  return gzipSync(script, { level: 9 }).length;
}

for (const { name, source, target, ceiling } of SCRIPTS) {
  const bytes = await gzippedBytes(source);
  const verdict = `the target of ${target} is ${bytes > target ? "MISSED" : "met"}`;
  console.log(`${name}: ${bytes} bytes minified and gzipped, Preact aside; ${verdict}`);
  if (bytes <= ceiling) continue;
  console.error(`${name} has grown past its ceiling of ${ceiling} bytes`);
  process.exitCode = 1;
}

if (process.argv.includes("--layers")) {
  let [source, before] = ["", 0];
  for (const [name, exported] of Object.entries(LAYERS)) {
    source += exported;
    const bytes = await gzippedBytes(source);
    console.log(`${String(bytes - before).padStart(6)}  ${name}`);
    before = bytes;
  }
}
