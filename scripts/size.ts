import { gzipSync } from "node:zlib";
import { bundle } from "./bundles.ts";

/** Growing past its ceiling fails the check. Lower a ceiling whenever its script shrinks. */
const SCRIPTS = [
  { name: "SpinButton", source: 'export { SpinButton } from "./src/index.ts";', ceiling: 34_350 },
  { name: "SpinButton for React", source: 'export { SpinButton } from "./src/react.ts";', ceiling: 34_650 },
  { name: "auto", source: 'import "./src/auto.ts";', ceiling: 36_250 },
];
/** Each includes the ones before it. */
const LAYERS = {
  "decimals, rules and the state machine": 'export { reduce } from "./src/field/reduce.ts";',
  "parser and formatter": 'export { createCodec } from "./src/core.ts";',
  "checked options and messages":
    'export { resolve } from "./src/field/settings.ts"; export * from "./src/field/assess.ts";',
  "the wire and the view": 'export * from "./src/markup/wire.ts"; export * from "./src/markup/view.ts";',
  "the engine and its behaviours": 'export { connect } from "./src/engine/index.ts";',
  "the component and its markup": 'export { SpinButton } from "./src/index.ts";',
};

async function gzippedBytes(source: string): Promise<number> {
  const script = await bundle(source, {
    format: "esm",
    charset: "utf8",
    external: ["preact", "preact/*", "react"],
  });
  return gzipSync(script, { level: 9 }).length;
}

for (const { name, source, ceiling } of SCRIPTS) {
  const bytes = await gzippedBytes(source);
  console.log(`${name}: ${bytes} bytes minified and gzipped, the framework aside`);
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
