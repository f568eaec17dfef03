import { readFileSync } from "node:fs";
import { createCodec } from "preact-spinbutton/core";
import { registerCodec, registerRule } from "preact-spinbutton/dom";
import { renderErrorSummary, renderSpinButton } from "preact-spinbutton/ssr";
import { expect, test } from "vitest";
import { typeErrors } from "./compile.ts";
import contract from "./public.json" with { type: "json" };

// public.json lists what users may rely on. A name that leaves it needs an upgrade step in CHANGELOG.md.

test("every listed export still exists", () => {
  const entries = Object.entries(contract.exports).filter(([, { values }]) => values.length);
  const uses = entries.flatMap(([entry, { values, types }], index) => [
    `import type {${types.map((name) => `${name} as ${name + index}`)}} from "${entry}";`,
    `import * as entry${index} from "${entry}";`,
    ...values.map((name) => `entry${index}.${name};`),
  ]);
  expect(typeErrors({ "use.ts": uses.join("\n") })).toEqual([]);
});

test.each(contract.customProperties)("the stylesheet reads %s", (name) => {
  expect(readFileSync("src/style.css", "utf8")).toMatch(new RegExp(`var\\(\\s*${name}[,)]`));
});

function storedKeysOf(html) {
  return Object.keys(JSON.parse(/data-spinbutton="([^"]*)"/.exec(html)[1].replaceAll("&quot;", '"')));
}

test("the server still writes every listed key of data-spinbutton", () => {
  registerCodec("hex", createCodec("en"));
  const html = renderSpinButton({
    ...{
      name: "n",
      label: "Amount",
      codec: "hex",
      locale: "de",
      format: {},
      digits: 0,
      messages: {},
    },
    ...{ step: 2, pageStep: 4, outOfRange: "clamp", offStep: "snap", wrap: true, climbRate: 1 },
    ...{
      wheel: true,
      stepOnly: true,
      numeric: true,
      overwrite: true,
      selectOnFocus: true,
      activatesDefault: false,
    },
    ...{ buttons: false, clearable: true, orientation: "vertical", align: "end" },
    ...{ autoWidth: true, widthChars: 4, maxWidthChars: 8 },
    result: { ok: false, error: "not-a-number", message: "No number", text: "x" },
  });
  const hosted = storedKeysOf(renderSpinButton({ label: "Amount", host: "preact", wrap: true, pageStep: 4 }));
  expect([...storedKeysOf(html), ...hosted]).toEqual(expect.arrayContaining(contract.storedKeys));
  expect(hosted).toEqual(["v", "host"]);
});

// These have a list of their own, because the saved markup in version-1.txt is older than they are.
test("the server still writes every key that was added to data-spinbutton", () => {
  registerRule("any", () => {});
  const html = renderSpinButton({
    ...{ name: "n", label: "Amount", fallback: "text", min: 0, max: 9, stepping: false, liveGrouping: true },
    ...{ validate: "any", validateOn: "submit", keepError: true, activation: "visible" },
    result: { ok: false, error: "too-high", message: "Too high", text: "10" },
  });
  expect(storedKeysOf(html)).toEqual(expect.arrayContaining(contract.addedStoredKeys));
});

test("the error summary keeps its class", () => {
  expect(renderErrorSummary({ errors: [{ id: "n", message: "Wrong" }] })).toContain(
    `class="${contract.summaryClass}"`,
  );
});
