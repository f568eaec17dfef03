import { renderSpinButton } from "preact-spinbutton/ssr";
import { describe, expect, test } from "vitest";
import { bare, script, useSite } from "./site.ts";

const site = useSite();
const head = script("idiomorph") + script("auto");
const open = (html) => site.open(`<form>${html}</form>`, { head });
const morph = (html, options = {}, selector = "form") =>
  site.page.evaluate(
    ([selector, html, options]) =>
      void Idiomorph.morph(document.querySelector(selector), html, { morphStyle: "innerHTML", ...options }),
    [selector, html, options],
  );
const attributes = (value, max) => `value="${value}" step="0.001" max="${max}"`;
const props = (defaultValue, max) => ({
  name: "n",
  label: "Menge",
  description: "Kisten",
  step: "0.001",
  defaultValue,
  max,
});

/** Makes idiomorph write the `value` attribute 2, and leave the property alone. */
const ATTRIBUTES_ONLY = `{ beforeAttributeUpdated(name, input) {
  if (name === "value") input.setAttribute(name, "2");
  return name !== "value";
} }`;

const MARKUP = {
  "bare markup": (value, max = 5000) => bare(attributes(value, max)),
  "an id equal to the name": (value, max = 5000) => bare(attributes(value, max), { id: "n" }),
  "bare markup without ids": (value, max = 5000) =>
    `<div data-spinbutton><label>Menge <input type="number" name="n" ${attributes(value, max)}></label></div>`,
  "renderSpinButton with an id": (value, max = 5000) => renderSpinButton({ ...props(value, max), id: "qty" }),
  "renderSpinButton with new ids each time": (value, max = 5000) => renderSpinButton(props(value, max)),
};

describe.each(Object.entries(MARKUP))("idiomorph on %s", (_, field) => {
  test.each([{}, { ignoreActiveValue: true }, { ignoreActive: true }])(
    "keeps the draft, caret and focus with %j",
    async (options) => {
      await open(field(1));
      await site.page.evaluate(() => {
        window.changes = [];
        window.field = spinButton.enhance(document.querySelector("[data-spinbutton]"));
        document.addEventListener("change", ({ target }) => changes.push(target.value));
      });
      await site.type("12,");
      await morph(field(12), options);
      await site.page.keyboard.type("5");
      await site.page.keyboard.press("Home");
      await morph(field(12), options);
      await site.page.keyboard.type("3");
      expect([await site.shown(), await site.posted()]).toEqual([["312,5"], ["n=312.5"]]);
      await site.page.keyboard.press("Tab");
      expect(await site.page.evaluate(() => [changes, field.exact])).toEqual([["312.5"], "312.5"]);
    },
  );

  test("gives a field at rest the server's value, bounds and verdict", async () => {
    await open(field(1));
    await site.type("7\t");
    await morph(field(1234));
    expect([await site.shown(), await site.posted()]).toEqual([["1.234"], ["n=1234"]]);
    for (const _round of [1, 2]) {
      await morph(field(1234, 1000));
      expect(await site.message()).toMatch(/1[.,]000/);
    }
    await morph(field(5, 1000));
    await site.page.getByRole("button", { name: "Increase Menge" }).click();
    expect([await site.posted(), await site.message()]).toEqual([["n=05.001"], ""]);
  });

  // As a listener of htmx:afterSwap or turbo:morph does, before the field has repaired itself.
  test.each([
    ['n.value = "7.5"', "7,5", "n=7.5", true],
    ['n.value = ""', "", "n=", true],
    ...(field(1).includes('type="number"')
      ? [
          ["n.valueAsNumber = 1.234", "1,234", "n=01.234", true],
          ["n.stepUp(2)", "2,002", "n=02.002", true],
        ]
      : []),
    ['n.value = "1"', "1", "n=1", true],
    ['spinButton.enhance(n.closest("[data-spinbutton]")); form.n.stepDown()', "1,999", "n=01.999", true],
    ['n.value = "7"; morph()', "2", "n=2", true],
    ['n.setCustomValidity("Sold out")', "2", "n=2", false],
  ])("keeps a script's %s that comes straight after the morph", async (code, text, post, isValid) => {
    await open(field(1));
    await site.page.evaluate(`{
      const [form] = document.forms;
      const morph = () => Idiomorph.morph(form, ${JSON.stringify(field(2))}, { morphStyle: "innerHTML" });
      morph();
      const { n } = form;
      ${code};
    }`);
    const verdict = await site.page.evaluate("document.forms[0].checkValidity()");
    expect([await site.shown(), await site.posted(), verdict]).toEqual([[text], [post], isValid]);
  });

  test("takes the server's value from a morph that leaves the value property alone", async () => {
    await open(field(1234));
    await site.page.evaluate(`{
      Idiomorph.morph(document.forms[0], ${JSON.stringify(field(2))}, { morphStyle: "innerHTML", callbacks: ${ATTRIBUTES_ONLY} });
    }`);
    expect([await site.shown(), await site.posted()]).toEqual([["2"], ["n=2"]]);
  });

  test("keeps unreadable and emptied drafts", async () => {
    await open(field(1));
    await site.type("x");
    await morph(field(2));
    expect([await site.shown(), await site.posted()]).toEqual([["x"], ["n=invalid:x"]]);
    await site.page.keyboard.press("Backspace");
    await morph(field(2));
    expect([await site.shown(), await site.posted()]).toEqual([[""], ["n="]]);
  });

  test("keeps a step that is not yet sent, and takes the answer to one that is", async () => {
    await open(field(1));
    await site.field().press("ArrowUp");
    await morph(field(1));
    expect(await site.posted()).toEqual(["n=01.001"]);
    await morph(field(7));
    await site.page.keyboard.press("ArrowUp");
    expect(await site.posted()).toEqual(["n=07.001"]);
  });

  test("keeps the draft when only the root's children are morphed", async () => {
    await open(field(1));
    await site.type("12,");
    await morph(field(12).replace(/^<div[^>]*>|<\/div>$/g, ""), {}, "[data-spinbutton]");
    await site.page.keyboard.type("5");
    expect([await site.shown(), await site.posted()]).toEqual([["12,5"], ["n=12.5"]]);
  });
});

test("ignoreActiveValue never makes the German 1.234 a fraction", async () => {
  await open(bare('value="1234" step="any"'));
  await site.field().focus();
  await morph(bare('value="1234" step="any"'), { ignoreActiveValue: true });
  expect([await site.shown(), await site.posted()]).toEqual([["1.234"], ["n=1234"]]);
});

test("with a stable id, the input keeps its focus throughout and the page's listeners", async () => {
  await open(bare());
  await site.type("1");
  await site.page.evaluate(() => {
    window.heard = [];
    document.addEventListener("focusout", ({ type }) => heard.push(type));
    document.forms[0].n.addEventListener("input", ({ target }) => heard.push(target.value));
  });
  await morph(bare());
  await site.page.keyboard.type("2");
  expect(await site.page.evaluate(() => heard)).toEqual(["12"]);
});

test.each([
  ["12", "12", {}],
  ["12,5", "12.5", {}],
  ["12,5", "12.5", { ignoreActiveValue: true }],
])(
  "the server's refusal of %s (%s) reaches a field that still has focus, with %j",
  async (text, wire, options) => {
    await open(bare());
    await site.type(text);
    await site.page.evaluate(() =>
      document.forms[0].addEventListener("submit", (event) => event.preventDefault()),
    );
    await site.page.keyboard.press("Enter");
    expect(await site.posted()).toEqual([`n=${wire}`]);
    await morph(
      bare(`value="${wire}" step="0.5"`).replace(
        "</div>",
        '<p class="spinbutton-error">Ausverkauft</p></div>',
      ),
      options,
    );
    expect([await site.shown(), await site.message()]).toEqual([[text], "Ausverkauft"]);
  },
);

test("with keepError, an answer with the same error leaves it while the user types on", async () => {
  const field = renderSpinButton({ ...props(1), id: "qty", keepError: true, error: "Ausverkauft" });
  await open(field);
  await site.type("12");
  await morph(field);
  await site.page.keyboard.type("3");
  expect([await site.shown(), await site.message()]).toEqual([["123"], "Ausverkauft"]);
});

test("an edit made after the request left outlives its answer, and no later one", async () => {
  const fields = (first, second) =>
    bare(`value="${first}"`) + bare(`value="${second}"`, { id: "rest", label: "Rest" });
  await open(fields(1, 1));
  await site.type("5\t", "Rest");
  await site.posted();
  await site.type("7\t");
  await site.field("Rest").blur();
  await morph(fields(1, 6));
  expect(await site.shown()).toEqual(["7", "6"]);
  await morph(fields(2, 6));
  expect(await site.shown()).toEqual(["2", "6"]);
});

test("a held button goes on through a morph", async () => {
  await open(bare('value="0"'));
  await site.page.getByRole("button", { name: "Increase Menge" }).hover();
  await site.page.mouse.down();
  await morph(bare('value="0"'));
  const value = async () => Number((await site.shown())[0]);
  const before = await value();
  await expect.poll(value).toBeGreaterThan(before + 1);
  await site.page.mouse.up();
});

test.each([
  ["with ids", (label, value) => bare(`value="${value}"`, { id: label, label })],
  [
    "without ids",
    (label, value) =>
      `<div data-spinbutton><label>${label} <input type="number" name="n" value="${value}"></label></div>`,
  ],
])("a draft never lands in another row, %s", async (_, row) => {
  await open(row("a", 1) + row("b", 2) + row("c", 3));
  await site.type("99", "b");
  await morph(row("a", 1) + row("c", 3));
  expect(await site.posted()).toEqual(["n=1", "n=3"]);
  expect(await site.field("c").inputValue()).toBe("3");
});

test("rows that a morph reorders or takes away all work afterwards", async () => {
  const rows = (...labels) =>
    labels.map((label) => bare(`value="${label.length}000"`, { id: label, label })).join("");
  await open(rows("a", "bb", "ccc"));
  await site.field("a").focus();
  await morph(rows("ccc", "a"));
  for (const label of ["a", "ccc"]) await site.field(label).press("ArrowUp");
  expect([await site.shown(), await site.posted()]).toEqual([
    ["3.001", "1.001"],
    ["n=3001", "n=1001"],
  ]);
});

test("a morph brings and takes away the server's message, and other new elements stay the server's", async () => {
  const refused = bare().replace(
    "</div>",
    '<span class="hint">Kisten</span><div class="spinbutton-error">Ausverkauft</div></div>',
  );
  await open(bare());
  await morph(refused);
  expect([await site.message(), await site.field().getAttribute("aria-invalid")]).toEqual([
    "Ausverkauft",
    "true",
  ]);
  await site.page.getByRole("button", { name: "Increase Menge" }).dispatchEvent("click");
  expect(await site.page.locator(".hint").evaluate((hint) => hint.outerHTML)).toBe(
    '<span class="hint">Kisten</span>',
  );
  await morph(bare());
  expect([await site.message(), await site.field().getAttribute("aria-invalid")]).toEqual(["", null]);
});

test.each([
  ["plain markup", bare('value="7"').replace("data-spinbutton=''", ""), 0],
  ["an unknown version", bare('value="7"', { json: '{"v":2}' }), 1],
])("a morph to %s leaves one native input with the server's value", async (_, html, errors) => {
  await open(bare());
  await morph(html);
  expect([await site.shown(), await site.posted()]).toEqual([["7"], ["n=7"]]);
  expect(await site.field().getAttribute("type")).toBe("number");
  expect(site.errors.splice(0)).toHaveLength(errors);
});

test("a morph of a field that is still native leaves it working", async () => {
  await site.open(`<form>${bare('value="1" step="2"')}</form>`, { head: script("idiomorph") });
  await site.field().focus();
  await site.page.addScriptTag({ url: "/scripts/auto" });
  await morph(bare('value="1000" step="5"'));
  await site.page.keyboard.press("Tab");
  await site.field().press("ArrowUp");
  expect([await site.shown(), await site.posted()]).toEqual([["1.005"], ["n=1005"]]);
});

describe.each([
  ["bare markup", (id, value) => bare(`value="${value}" step="any"`, { id, label: id })],
  [
    "renderSpinButton",
    (id, defaultValue) => renderSpinButton({ id, label: id, name: "n", defaultValue, step: 0.5 }),
  ],
])("a morph reorders rows of %s, whose roots have no id", (_, row) => {
  const openRows = () => open(row("a", 1001) + row("b", 2002) + row("c", 3003));
  const rowsOf = (order) => [...order].map((id) => row(id, 2)).join("");
  const ENHANCE =
    'for (const root of document.querySelectorAll("[data-spinbutton]")) spinButton.enhance(root)';

  test.each([
    ["cba", "{}", ""],
    ["adb", "{}", ""],
    ["bca", "{}", ENHANCE],
    ["cba", ATTRIBUTES_ONLY, ""],
  ])("to %s, and each takes the server's number (%#)", async (order, callbacks, next) => {
    await openRows();
    await site.page.evaluate(`{
      Idiomorph.morph(document.forms[0], ${JSON.stringify(rowsOf(order))}, { morphStyle: "innerHTML", callbacks: ${callbacks} });
      ${next};
    }`);
    expect([await site.shown(), await site.posted()]).toEqual([Array(3).fill("2"), Array(3).fill("n=2")]);
  });

  test.each(["a", "b", "c"])(
    "and the one that is being typed in, %s, keeps its text and caret",
    async (id) => {
      await openRows();
      await site.type("1.234,", id);
      await morph(rowsOf("cba"));
      await site.page.keyboard.type("5");
      expect(await site.posted()).toEqual([..."cba"].map((each) => (each === id ? "n=1234.5" : "n=2")));
    },
  );
});
