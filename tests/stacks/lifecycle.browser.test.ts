import { renderSpinButton } from "preact-spinbutton/ssr";
import { describe, expect, test } from "vitest";
import { bare, script, useSite } from "./site.ts";

const site = useSite();
const run = (code, argument) => site.page.evaluate(code, argument);
const ROOT = 'const root = document.querySelector("[data-spinbutton]");';
const withRoot = (code) => run(`(() => { ${ROOT} ${code} })()`);

describe("auto", () => {
  test("enhances a field that is added, even one whose input comes later", async () => {
    await site.open("<form></form>");
    await run(
      (html) =>
        document.forms[0].insertAdjacentHTML(
          "beforeend",
          `<p>${html}</p><div data-spinbutton id="late"></div>`,
        ),
      bare(),
    );
    expect(site.errors.splice(0)).toEqual([expect.stringMatching(/holds no <input/)]);
    await run(() =>
      document.querySelector("#late").insertAdjacentHTML("beforeend", '<input type="number" value="2000">'),
    );
    expect(await site.shown()).toEqual(["1.234,5", "2.000"]);
  });

  test("a moved field keeps its entry, and takes its new form and language", async () => {
    await site.open(`<form lang="en"></form><form>${bare()}</form>`);
    await site.type("2000,5\t");
    await withRoot("document.forms[0].append(root)");
    expect([await site.shown(), await site.posted()]).toEqual([["2,000.5"], ["n=2000.5"]]);
    await site.type("x");
    expect(await site.posted()).toEqual(["n=invalid:x"]);
  });

  test("releases a removed field, and enhances it again when it returns", async () => {
    await site.open(`<form>${bare()}</form>`);
    await site.type("7,5\t");
    await withRoot("window.kept = root; root.remove()");
    expect(await run(() => [...kept.querySelectorAll("input,button")].map(({ type }) => type))).toEqual([
      "number",
    ]);
    await run(() => document.forms[0].append(kept));
    await site.field().press("ArrowUp");
    expect([await site.shown(), await site.posted()]).toEqual([["8"], ["n=8"]]);
  });

  test.each([
    ["12x", "", "invalid:12x"],
    ["7", "Object.assign(document.forms[0].n, { min: 9, max: 5 })", "7"],
  ])("a field that holds %s is refused as before when it returns later", async (text, change, post) => {
    await site.open(`<form>${bare()}</form>`);
    await site.type(`${text}\t`);
    await withRoot(change);
    const message = await site.message();
    await withRoot("window.kept = root; root.remove()");
    await run(() => document.forms[0].append(kept));
    expect(await run(() => [kept.hasAttribute("data-enhanced"), document.forms[0].checkValidity()])).toEqual([
      true,
      false,
    ]);
    expect([await site.shown(), await site.posted(), await site.message()]).toEqual([
      [text],
      [`n=${post}`],
      message,
    ]);
  });

  test("text that was kept for Back does not return in mid-typing", async () => {
    await site.open(`<form>${bare()}</form>`);
    await site.type("12x\t");
    const result = { ok: false, error: "not-a-number", message: "Keine Zahl", text: "12x" };
    await run(
      (html) => void Object.assign(document.forms[0], { innerHTML: html }),
      renderSpinButton({ name: "n", label: "Menge", result }),
    );
    await site.leaveAndReturn();
    await site.type("-5");
    expect([await site.shown(), await site.posted()]).toEqual([["-5"], ["n=-5"]]);
  });

  test("releases a field that loses data-spinbutton", async () => {
    await site.open(`<form>${bare()}</form>`);
    await withRoot('root.removeAttribute("data-spinbutton")');
    expect(await site.shown()).toEqual(["1234.5"]);
  });

  test("does not trust data-enhanced", async () => {
    await site.open(`<form>${bare().replace("<div", "<div data-enhanced")}</form>`);
    expect(await site.shown()).toEqual(["1.234,5"]);
  });

  test("leaves a field that Preact hosts alone, and enhance refuses it", async () => {
    await site.open(
      `<form>${renderSpinButton({ name: "n", label: "Menge", defaultValue: 1234, host: "preact" })}</form>`,
    );
    expect(await site.shown()).toEqual(["1234"]);
    await expect(withRoot("spinButton.enhance(root)")).rejects.toThrow(/host/);
  });
});

describe.each([
  ["bare markup", bare('value="5" step="0.5" max="10"')],
  ["an id equal to the name", bare('value="5" step="0.5" max="10"', { id: "n" })],
  [
    "a wrapping label",
    '<div data-spinbutton><label>Menge <input type="number" name="n" value="5" step="0.5" max="10"></label></div>',
  ],
  [
    "renderSpinButton",
    renderSpinButton({
      name: "n",
      label: "Menge",
      description: "Kisten",
      defaultValue: 5,
      step: 0.5,
      max: 10,
    }),
  ],
])("a copy of an enhanced field made from %s", (_, html) => {
  test.each([
    ["cloneNode", "root.after(root.cloneNode(true))", "11", "9.5"],
    ["outerHTML", 'root.insertAdjacentHTML("afterend", root.outerHTML)', "5", "4"],
  ])("by %s works on its own", async (_, copy, text, stepped) => {
    await site.open(`<form>${html}</form>`);
    await site.type("11\t");
    await withRoot(copy);
    expect(await site.shown()).toEqual(["11", text]);
    const second = site.page.locator("[data-spinbutton]").nth(1);
    expect((await second.locator(".spinbutton-error").textContent()) !== "").toBe(text === "11");
    await second.locator("label").click();
    await site.page.keyboard.press("ArrowDown");
    await second.getByRole("button", { name: "Decrease Menge" }).click();
    expect(await site.posted()).toEqual(["n=11", `n=${stepped}`]);
    const ids = await run(() => [...document.querySelectorAll("[id]")].map(({ id }) => id));
    expect(ids).toEqual([...new Set(ids)]);
  });
});

test.each([
  ['value="5" inputmode="tel"', "tel"],
  ['value="5" min="0"', "text"],
])("a copy of %s without a minimum has the %s keyboard", async (attributes, keyboard) => {
  await site.open(`<form>${bare(attributes)}</form>`);
  const chosen = await withRoot(`
    const copy = root.cloneNode(true);
    copy.querySelector("[name]").removeAttribute("min");
    spinButton.enhance(copy);
    return copy.querySelector("[role=spinbutton]").inputMode;`);
  expect(chosen).toBe(keyboard);
});

test("a copy keeps its own hint, even when it is enhanced before it is inserted", async () => {
  await site.open(
    `<form>${bare('value="5" aria-describedby="hint"').replace("</div>", '<p id="hint">Kisten</p></div>')}</form>`,
  );
  const described = await withRoot(`
    const copy = root.cloneNode(true);
    spinButton.enhance(copy);
    root.after(copy);
    const hint = document.getElementById(copy.querySelector("[role=spinbutton]").getAttribute("aria-describedby"));
    return [copy.contains(hint), hint.textContent];`);
  expect(described).toEqual([true, "Kisten"]);
});

describe("enhance", () => {
  const open = () =>
    site.open(`<form>${bare('value="5" step="0.5" placeholder="0" required')}</form>`, {
      head: script("dom"),
    });

  test("returns one field for one root, and a later call adds options", async () => {
    await open();
    expect(
      await withRoot(`
      window.changes = [];
      window.field = dom.enhance(root, { digits: 2, max: undefined });
      return field === dom.enhance(root, { onChange: (_, { exact }) => changes.push(exact) });`),
    ).toBe(true);
    await site.field().press("ArrowUp");
    expect(await run(() => [changes, field.value, field.exact])).toEqual([["5.5"], 5.5, "5.5"]);
    expect(await site.shown()).toEqual(["5,50"]);
  });

  test("refresh reads the markup at once", async () => {
    await open();
    expect(
      await withRoot(`
      const field = dom.enhance(root);
      document.forms[0].n.step = 5;
      field.refresh();
      field.spin("stepForward");
      return field.exact;`),
    ).toBe("10");
  });

  test("destroy gives back the native input with its value, rules and focus; twice is harmless", async () => {
    await open();
    await withRoot("window.field = dom.enhance(root)");
    await site.type("7,5");
    await run(() => [field.destroy(), field.destroy(), field.refresh()]);
    await site.page.keyboard.press("ArrowUp");
    expect([await site.shown(), await site.posted()]).toEqual([["8"], ["n=8"]]);
    expect(
      await site.field().evaluate(({ type, id, placeholder, required }) => [type, id, placeholder, required]),
    ).toEqual(["number", "qty", "0", true]);
    expect(await site.page.locator("button").count()).toBe(0);
  });

  test("the input that destroy gives back steps for a script", async () => {
    await open();
    await withRoot(
      "dom.enhance(root).destroy(); document.forms[0].n.stepUp(3); document.forms[0].n.stepDown()",
    );
    expect(await site.posted()).toEqual(["n=6"]);
  });

  test("auto does not take back a destroyed field, but enhance does", async () => {
    await site.open(`<form>${bare()}</form>`);
    await withRoot("spinButton.enhance(root).destroy()");
    expect(await site.shown()).toEqual(["1234.5"]);
    await withRoot("spinButton.enhance(root)");
    expect(await site.shown()).toEqual(["1.234,5"]);
  });
});
