import { readFileSync } from "node:fs";
import { createCodec } from "preact-spinbutton/core";
import { registerCodec } from "preact-spinbutton/dom";
import { renderSpinButton } from "preact-spinbutton/ssr";
import { expect, test } from "vitest";
import { typeErrors } from "./compile.ts";
import contract from "./public.json" with { type: "json" };

// public.json lists what users may rely on. Add to it freely; removing a name breaks somebody's site.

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

test("the server still writes every listed key of data-spinbutton", () => {
  registerCodec("hex", createCodec("en"));
  const html = renderSpinButton({
    ...{
      name: "n",
      label: "Amount",
      host: "preact",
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
  const stored = JSON.parse(/data-spinbutton="([^"]*)"/.exec(html)[1].replaceAll("&quot;", '"'));
  expect(Object.keys(stored)).toEqual(expect.arrayContaining(contract.storedKeys));
});
