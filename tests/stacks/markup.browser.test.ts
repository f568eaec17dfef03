import { renderSpinButton } from "preact-spinbutton/ssr";
import { describe, expect, test } from "vitest";
import { runAxe } from "../support/axe.ts";
import { bare, script, useSite } from "./site.ts";

const site = useSite();
const form = (html) => `<form>${html}</form>`;
const button = (name) => site.page.getByRole("button", { name, exact: true });

describe("the least markup", () => {
  const input = '<input type="number" name="n" value="1234">';
  test.each([
    ["a label with for", bare('value="1234"')],
    ["a label without for or id", `<div data-spinbutton><label>Menge</label>${input}</div>`],
    ["a label around the input", `<div data-spinbutton><label>Menge ${input}</label></div>`],
    ["a label as the root", `<label data-spinbutton>Menge ${input}</label>`],
    ["a label around the root", `<label>Menge <span data-spinbutton>${input}</span></label>`],
    ["an id equal to the name", bare('value="1234"', { id: "n" })],
    [
      "a label outside the root",
      `<label for="n">Menge</label><div data-spinbutton><input type="number" id="n" name="n" value="1234"></div>`,
    ],
    [
      "aria-label",
      `<div data-spinbutton><input type="number" name="n" value="1234" aria-label="Menge"></div>`,
    ],
  ])("%s gives a whole field", async (_, html) => {
    await site.open(form(html));
    expect(await site.shown()).toEqual(["1.234"]);
    await button("Increase Menge").click();
    expect(await site.field().inputValue()).toBe("1.235");
    expect(await site.posted()).toEqual(["n=1235"]);
    expect(await site.page.evaluate(() => document.forms[0].elements.n.value)).toBe("1235");
    await site.type("1,5\t");
    expect(await site.message()).toMatch(/1 and 2/);
    expect(await site.field().getAttribute("aria-invalid")).toBe("true");
  });

  test("is clean for axe, valid or not", async () => {
    await site.open(form(bare() + bare('value="11" max="10"', { id: "other", label: "Rest" })));
    expect(await runAxe(site.page)).toEqual([]);
  });

  test.each([
    ['value="2"', "2,25", false],
    ['value="2" step="any"', "2,25", true],
    ['value="2.00"', "2,25", true],
    ['value="3" step="5"', "8", true],
    ['value="3" step="5"', "10", false],
    ['value="3" step="nonsense" max="nonsense"', "4", true],
  ])("with %s, %s is valid: %s", async (attributes, text, isValid) => {
    await site.open(form(bare(attributes)));
    await site.page.evaluate(() => spinButton.enhance(document.querySelector("[data-spinbutton]")).refresh());
    await site.type(text);
    expect(await site.page.evaluate(() => document.forms[0].checkValidity())).toBe(isValid);
  });

  test("a focused field stays native until it is left, and keeps its step", async () => {
    await site.open(form(bare('value="5" step="5"', { json: '{"offStep":"snap"}' })), { head: "" });
    await site.type("12");
    await site.page.addScriptTag({ url: "/scripts/auto" });
    expect(await site.field().getAttribute("type")).toBe("number");
    await site.page.keyboard.press("Tab");
    await button("Increase Menge").click();
    expect(await site.posted()).toEqual(["n=15"]);
  });
});

describe("a server's own parts", () => {
  const html = form(`<div data-spinbutton class="mb-3"><label for="qty">Menge</label><div class="input-group">
    <button class="btn spinbutton-down" aria-label="Weniger" hidden>-</button>
    <input class="form-control" type="number" id="qty" name="n" value="5" placeholder="0" aria-describedby="hint problem" aria-invalid="true">
    <button class="btn spinbutton-up" hidden>+</button></div>
    <p id="hint">Je Kiste</p><p id="problem" class="feedback spinbutton-error">Nur 3 am Lager</p></div>`);

  test("buttons and classes are adopted, and none are added", async () => {
    await site.open(html);
    expect(await site.page.locator("[data-spinbutton]").getAttribute("class")).toBe("mb-3");
    expect(
      await site.page
        .locator(".input-group > :visible")
        .evaluateAll((all) => all.map((one) => one.className)),
    ).toEqual(["btn spinbutton-down", "form-control", "btn spinbutton-up"]);
    expect(await site.field().getAttribute("placeholder")).toBe("0");
    await button("Increase Menge").click();
    await button("Weniger").click();
    await button("Weniger").click();
    expect(await site.posted()).toEqual(["n=4"]);
    expect(site.page.url()).not.toContain("?");
  });

  test("its error is tied to the input, blocks nothing and goes on edit", async () => {
    await site.open(html);
    expect(await site.field().getAttribute("aria-describedby")).toBe("problem hint");
    expect(await site.field().getAttribute("aria-invalid")).toBe("true");
    expect(await site.page.evaluate(() => document.forms[0].checkValidity())).toBe(true);
    await site.type("3");
    expect(await site.message()).toBe("");
    expect(await site.field().getAttribute("aria-describedby")).toBe("hint");
    expect(await site.field().getAttribute("aria-invalid")).toBe(null);
  });

  test("its error stays gone when the input's class changes during a press", async () => {
    await site.open(html);
    await button("Weniger").hover();
    await site.page.mouse.down();
    await site.page.evaluate(() => document.forms[0].n.classList.add("htmx-request"));
    await site.page.mouse.up();
    await expect.poll(site.message).toBe("");
  });

  test("an error that is written later counts too, each time", async () => {
    await site.open(html);
    for (const text of ["3", "2"]) {
      await site.type(text);
      await site.page.locator("#problem").evaluate((error) => error.append("Ausverkauft"));
      expect(await site.field().getAttribute("aria-invalid")).toBe("true");
      expect(await site.message()).toBe("Ausverkauft");
    }
  });

  test("an error element that comes, changes and goes later counts too", async () => {
    await site.open(form(bare()));
    const state = () =>
      site
        .field()
        .evaluate((input) => [
          input.ariaInvalid,
          input.ariaDescribedByElements?.map(({ textContent }) => textContent) ?? [],
        ]);
    await site.page.evaluate(() => {
      window.error = Object.assign(document.createElement("p"), { className: "spinbutton-error" });
      error.append("");
      document.querySelector("[data-spinbutton]").append(error);
    });
    await site.page.evaluate(() => void Object.assign(error.firstChild, { data: "Ausverkauft" }));
    expect(await state()).toEqual(["true", ["Ausverkauft"]]);
    await site.page.evaluate(() => error.remove());
    expect(await state()).toEqual([null, []]);
    await site.type("x\t");
    expect(await state()).toEqual(["true", [expect.stringContaining("number")]]);
  });

  test("aria-invalid for a message elsewhere is kept", async () => {
    await site.open(form(bare('value="5" aria-invalid="true"')));
    expect(await site.field().getAttribute("aria-invalid")).toBe("true");
  });

  test.each([true, false])(
    "refused text from renderSpinButton shows again (staticAria %s)",
    async (staticAria) => {
      const result = { ok: false, error: "not-a-number", message: "Keine Zahl", text: "12abc" };
      await site.open(form(renderSpinButton({ name: "n", label: "Menge", result, staticAria })));
      expect([await site.shown(), await site.posted(), await site.message()]).toEqual([
        ["12abc"],
        ["n=invalid:12abc"],
        "Keine Zahl",
      ]);
      await site.type("1,5");
      expect(await site.posted()).toEqual(["n=1.5"]);
    },
  );
});

describe.each(["[name=n]", "#qty"])("attributes changed on %s", (selector) => {
  const assign = (properties) =>
    site.page.locator(selector).evaluate((input, all) => void Object.assign(input, all), properties);

  test("min, max and step are followed", async () => {
    await site.open(form(bare('value="4" min="0" max="10"')));
    await assign({ min: 2, max: 8, step: 2 });
    expect(await site.field().getAttribute("aria-valuemin")).toBe("2");
    for (const expected of ["6", "8", "8"]) {
      await site.field().press("ArrowUp");
      expect(await site.shown()).toEqual([expected]);
    }
    await assign({ max: 6 });
    expect([await site.posted(), await site.message()]).toEqual([["n=8"], expect.stringContaining("6")]);
    await assign({ max: "", step: "any" });
    await site.type("99,25\t");
    expect(await site.page.evaluate(() => document.forms[0].checkValidity())).toBe(true);
  });

  test("disabled, readonly and required are followed, on and off", async () => {
    await site.open(form(bare("")));
    const state = async () => [
      await site.posted(),
      await site.field().evaluate((input) => input.matches(":read-write")),
      await button("Increase Menge").isEnabled(),
      await site.page.evaluate(() => document.forms[0].checkValidity()),
    ];
    for (const [name, expected] of Object.entries({
      disabled: [[], false, false, true],
      readOnly: [["n="], false, false, true],
      required: [["n="], true, true, false],
    })) {
      await assign({ [name]: true });
      expect(await state(), name).toEqual(expected);
      await assign({ [name]: false });
      expect(await state(), name).toEqual([["n="], true, true, true]);
    }
  });
});

test("a reset goes back to a default that the page has changed", async () => {
  await site.open(form(bare()));
  await site.page.evaluate(() => {
    document.forms[0].n.defaultValue = "2000";
    document.forms[0].reset();
  });
  await expect.poll(site.shown).toEqual(["2.000"]);
});

test("a bound and a value that are set together both hold", async () => {
  await site.open(form(bare('value="4" max="10"')));
  await site.page.evaluate(() => void Object.assign(document.forms[0].n, { max: 2000, value: 1500 }));
  expect([await site.shown(), await site.message()]).toEqual([["1.500"], ""]);
  expect(await site.field().getAttribute("aria-valuemax")).toBe("2000");
});

describe("markup that cannot be used", () => {
  const good = bare(undefined, { id: "good", label: "Gut" });
  test.each([
    ["bad JSON", bare(undefined, { json: "{locale:de}" }), /JSON/],
    ["JSON that is no object", bare(undefined, { json: "[1]" }), /JSON object/],
    ["an unknown version", bare(undefined, { json: '{"v":2}' }), /version/],
    ["an unknown codec", bare(undefined, { json: '{"codec":"hex"}' }), /registerCodec.*hex/],
    ["min above max", bare('value="1234.5" min="5" max="1"'), /min/],
  ])("%s leaves that field native, logs why and stops no other", async (_, html, cause) => {
    await site.open(form(html + good));
    expect(await site.shown()).toEqual(["1234.5", "1.234,5"]);
    expect(await site.posted()).toEqual(["n=1234.5", "n=1234.5"]);
    expect(site.errors.splice(0)).toEqual([expect.stringMatching(cause)]);
  });

  test("a field goes native when its JSON turns bad, and comes back when it is put right", async () => {
    await site.open(form(bare()));
    const store = (json) =>
      site.page
        .locator("[data-spinbutton]")
        .evaluate((root, text) => root.setAttribute("data-spinbutton", text), json);
    await site.type("7,5");
    await store("{");
    expect([await site.shown(), await site.posted()]).toEqual([["7.5"], ["n=7.5"]]);
    expect(site.errors.splice(0)).toEqual([expect.stringMatching(/JSON/)]);
    await site.field().blur();
    await store('{"digits":"2"}');
    expect(await site.shown()).toEqual(["7,50"]);
  });
});

describe("scripts", () => {
  test.each(["", "defer", "async", 'type="module"'])("auto runs from <script %s>", async (attributes) => {
    await site.open(form(bare()), { head: script("auto", attributes) });
    await expect.poll(site.shown).toEqual(["1.234,5"]);
  });

  test("two copies of auto make one field", async () => {
    await site.open(form(bare()), { head: script("auto") + script("auto", 'type="module"') });
    await site.field().press("ArrowUp");
    expect([await site.shown(), await site.posted()]).toEqual([["1.235"], ["n=1235"]]);
  });

  test.each([
    ["auto", "de"],
    ["de", "auto"],
  ])("a language works in the order %s, %s", async (...names) => {
    const english = `<div lang="en">${bare(undefined, { id: "other", label: "Rest" })}</div>`;
    await site.open(form(bare() + english), { head: names.map((name) => script(name, "defer")).join("") });
    expect(await button("Menge erhöhen").count()).toBe(1);
    expect(await button("Increase Rest").count()).toBe(1);
    expect(await site.shown()).toEqual(["1.234,5", "1,234.5"]);
  });

  test.each([
    ["de_AT", "de"],
    ["pt-BR", "pt"],
    ["pt-PT", "pt-PT"],
    ["zh-TW", "zh-Hant"],
    ["fr", "en"],
  ])("lang=%s speaks %s", async (lang, tag) => {
    const { default: messages } = await import(`../../src/locale/messages/${tag}.ts`);
    await site.open(form(bare()), {
      lang,
      head: ["auto", "de", "pt", "pt-PT", "zh-Hant"].map((name) => script(name)).join(""),
    });
    await site.type("x\t");
    expect(await site.message()).toBe(messages["not-a-number"]);
  });

  test("a change of lang is followed", async () => {
    await site.open(form(bare()));
    await site.page.evaluate(() => document.documentElement.setAttribute("lang", "en"));
    expect([await site.shown(), await site.posted()]).toEqual([["1,234.5"], ["n=1234.5"]]);
  });

  const register = (owner) => `<script>${owner}.registerCodec("hex", {
    format: (exact) => BigInt(exact).toString(16),
    parse: (text) => ({ ok: true, exact: text ? String(BigInt("0x" + text)) : null }),
  })</script>`;
  const hex = form(bare('value="255"', { json: '{"codec":"hex"}' }));

  test("a codec may be registered before auto loads, by another bundle", async () => {
    await site.open(hex, { head: script("dom") + register("dom") + script("auto") });
    await site.type("1a");
    expect(await site.posted()).toEqual(["n=26"]);
  });

  test("a field waits for a codec that is registered later", async () => {
    await site.open(hex);
    expect(site.errors.splice(0)).toEqual([expect.stringMatching(/hex/)]);
    await site.page.addScriptTag({ content: register("spinButton").replace(/<\/?script>/g, "") });
    expect(await site.shown()).toEqual(["ff"]);
  });
});

test("a language's script brings its abbreviations of the currency, even after the field has started", async () => {
  const json = '{"format":{"style":"currency","currency":"CHF"}}';
  await site.open(form(bare('step="0.05"', { json })));
  await site.type("SFr. 12,50\t");
  expect(await site.posted()).toEqual(["n=invalid:SFr. 12,50"]);
  await site.page.addScriptTag({ url: "/scripts/de" });
  await expect.poll(site.posted).toEqual(["n=12.5"]);
});
