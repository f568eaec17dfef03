import { readFileSync } from "node:fs";
import { readForm } from "preact-spinbutton/read";
import { describe, expect, test } from "vitest";
import { bundle } from "../../scripts/bundles.ts";
import { useSite } from "../stacks/site.ts";
import { CACHED_FIELDS } from "./cached-fields.ts";

const site = useSite();
const saved = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const HYDRATE = `import { hydrate } from "preact";
  import { SpinButton } from "preact-spinbutton";
  const props = ${JSON.stringify(CACHED_FIELDS.island)};
  hydrate(<SpinButton {...props} id="island-field" name="island" label="island" />, document.getElementById("island"));`;

/** What today's reader makes of the form's entries, without the help of the values that were rendered. */
async function read(fields) {
  const body = new URLSearchParams((await site.posted()).map((entry) => entry.split("=")));
  const rules = Object.entries(fields).map(([name, props]) => [name, { ...props, defaultValue: undefined }]);
  const { results } = readForm(body, Object.fromEntries(rules));
  return Object.values(results).map((result) => result.error ?? result.exact);
}

describe("HTML cached from f8ba9c3", () => {
  const NUMBERS = ["1234.5", "1.234", "1234", "1234", "1.234", "1.234", "19.99"];

  test("is shown, edited and reset by today's scripts, and what it posts is read", async () => {
    await site.open(saved("cached-fields.txt"));
    await site.page.addScriptTag({ content: await bundle(HYDRATE) });
    await expect
      .poll(site.shown)
      .toEqual(["1.234,50\u00a0€", "1,234", "1.234", "1,234", "1,234", "1,234", "19,99\u00a0€"]);
    expect(await read(CACHED_FIELDS)).toEqual(NUMBERS);

    await site.type("2.000,75\t", "island");
    await site.type("2,125\t", "grouped");
    await site.type("2.125\t", "english");
    expect(await read(CACHED_FIELDS)).toEqual(NUMBERS.with(2, "2.125").with(3, "2.125").with(6, "2000.75"));
    await site.page.evaluate(() => document.forms[0].reset());
    await expect.poll(() => read(CACHED_FIELDS)).toEqual(NUMBERS);
  });

  test("without a script, posts its own numbers, and none is taken for another", async () => {
    await site.open(saved("cached-fields.txt"), { head: "" });
    const doubted = NUMBERS.with(1, "ambiguous").with(3, "ambiguous").with(4, "ambiguous");
    expect(await read(CACHED_FIELDS)).toEqual(doubted);
  });

  test("is read with the prefix that the script of that time posts", () => {
    const body = { grouped: "plain:1.234", germanBox: "plain:1.234" };
    const { grouped, germanBox } = CACHED_FIELDS;
    const { values } = readForm(body, { grouped, germanBox });
    expect([values.grouped.exact, values.germanBox.exact]).toEqual(["1.234", "1.234"]);
  });
});

test.for([
  ["with", {}],
  ["without", { head: "" }],
])("the posts of HTML cached from 0d9ee21 are read, %s a script", async ([, options]) => {
  await site.open(saved("version-1.txt").replace(/^.*name="colour".*$/m, ""), options);
  const price = { locale: "de-DE", format: { style: "currency", currency: "EUR" }, step: "0.01" };
  const rate = { format: { style: "percent" }, step: "0.005" };
  const fields = { price, rate, snapped: { step: 5, digits: 1 }, refused: {} };
  expect(await read(fields)).toEqual(["1234.5", "0.075", "5", "not-a-number"]);
});
