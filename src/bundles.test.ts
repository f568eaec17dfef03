import { build } from "esbuild";
import { expect, test } from "vitest";

const ENTRY = ["src/hosts/component/entry.ts", "src/hosts/component/text-field.ts"];
const RANGE = ["src/bindings/bind-range.ts"];
const SCROLL = ["bind-scroll", "content-size", "overshoot", "scroll-view"].map(
  (name) => `src/bindings/${name}.ts`,
);
const AXES = ["src/bindings/axes.ts"];
const SPIN_BUTTON = ["src/engine/connect.ts", "src/engine/paint.ts"];
const GTK = ["src/core/adjustment.ts", "src/field/spin-model.ts"];
const HOOK = ["src/hosts/component/use-spin-button.ts"];
const REACT = ["src/hosts/react.ts"];
const SERVER = ["src/hosts/preact-server.ts"];
const EXTRAS = [...SERVER, ...HOOK, ...REACT, ...ENTRY, ...RANGE, ...SCROLL, ...AXES, ...GTK];

/** The source files that put at least one byte into the bundle of `contents`. */
async function filesIn(contents) {
  const { metafile } = await build({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((file) => inputs[file].bytesInOutput);
}

// Each file that one row rules out is required by another, so a renamed file cannot pass unseen.
test.each([
  ['export { SpinButton } from "preact-spinbutton"', SPIN_BUTTON, EXTRAS],
  ['export { SpinButton } from "./src/node.ts"', SERVER, [...ENTRY, ...REACT]],
  ['export { useSpinButton } from "preact-spinbutton"', HOOK, [...ENTRY, ...REACT]],
  ['export { SpinButton } from "preact-spinbutton/react"', REACT, ["src/hosts/preact.ts", ...ENTRY, ...HOOK]],
  ['export { enhance } from "preact-spinbutton/dom"', SPIN_BUTTON, EXTRAS],
  ['import "./src/auto.ts"', SPIN_BUTTON, EXTRAS],
  ['export { SpinModel } from "preact-spinbutton/core"', GTK, [...ENTRY, ...RANGE, ...SCROLL]],
  ['export { Entry } from "preact-spinbutton"', ENTRY, [...SPIN_BUTTON, ...RANGE, ...SCROLL]],
  ['export { bindRange } from "preact-spinbutton/dom"', [...RANGE, ...AXES], [...SPIN_BUTTON, ...SCROLL]],
  ['export { bindScroll } from "preact-spinbutton/dom"', [...SCROLL, ...AXES], [...SPIN_BUTTON, ...RANGE]],
])("a bundle of `%s` holds only what it uses", async (source, used, unused) => {
  const files = await filesIn(source);
  expect(files).toEqual(expect.arrayContaining(used));
  expect(files.filter((file) => unused.includes(file))).toEqual([]);
});
