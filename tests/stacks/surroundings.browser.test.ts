import { renderSpinButton } from "preact-spinbutton/ssr";
import { describe, expect, test } from "vitest";
import { bundle, bundleAuto } from "../../scripts/bundles.ts";
import { bare, script, useSite } from "./site.ts";

// The headless shell has no autofill.
const site = useSite(process.env.WHOLE_CHROME_BIN);
const run = (code, argument) => site.page.evaluate(code, argument);
const withRoot = (code) =>
  run(`(async () => { const root = document.querySelector("[data-spinbutton]"); ${code} })()`);
const PREACT =
  'import { render } from "preact"; import { createPortal } from "preact/compat"; import { SpinButton } from "preact-spinbutton";';
const addComponents = async (code) => site.page.addScriptTag({ content: await bundle(PREACT + code) });

describe("the component", () => {
  test("in a frame, through a portal, steps once for a click", async () => {
    await site.open('<div id="app"></div><iframe srcdoc="<form></form>"></iframe>', { head: "" });
    await addComponents(
      `render(createPortal(<SpinButton label="Menge" name="n" defaultValue={0} upIcon="+" />, frames[0].document.forms[0]), app);`,
    );
    const frame = site.page.frameLocator("iframe");
    await frame.getByRole("button", { name: "Increase Menge" }).click();
    expect([
      await frame.getByRole("spinbutton").inputValue(),
      await frame.locator("[data-pressed]").count(),
    ]).toEqual(["1", 0]);
  });

  test.each(["open", "closed"])(
    "mounted detached, then put in a shadow root that is %s, follows its form",
    async (mode) => {
      await site.open('<div id="host"></div>', { head: "" });
      await addComponents(`
      window.form = document.createElement("form");
      render(<SpinButton label="Menge" name="n" defaultValue={1} />, form);
      host.attachShadow({ mode: "${mode}" }).append(form);
      form.querySelector("input").select();
      form.querySelector("input").focus();`);
      const state = () => run(() => [form.querySelector("input").value, new FormData(form).get("n")]);
      await site.page.keyboard.type("7x");
      expect(await state()).toEqual(["7x", "invalid:7x"]);
      await run(() => form.reset());
      expect(await state()).toEqual(["1", "1"]);
    },
  );

  test.each([
    ["a frame", "frames[0].document.body"],
    ["a closed shadow root", 'host.attachShadow({ mode: "closed" })'],
    ["another language", "host"],
  ])("moved into %s after it was mounted, posts what it shows", async (_, place) => {
    await site.open(
      '<div lang="en"><form></form></div><div id="host" lang="de"></div><iframe srcdoc="<html lang=de>"></iframe>',
      { head: "" },
    );
    await addComponents(`
      window.form = document.forms[0];
      render(<SpinButton label="Menge" name="n" defaultValue={1} />, form);
      ${place}.append(form);
      form.querySelector("input").focus();
      form.querySelector("input").select();`);
    await site.page.keyboard.type("1.234");
    expect(await run(() => new FormData(form).get("n"))).toBe("1234");
  });

  test("in one of two shadow roots gets its own unreadable text back after Back", async () => {
    site.routes["/fields.js"] = await bundle(`${PREACT}
      for (const host of document.querySelectorAll("p"))
        render(<SpinButton label="Menge" name="n" />, host.attachShadow({ mode: "open" }));`);
    await site.open('<p></p><p></p><script src="/fields.js"></script>', { head: "" });
    await site.field().last().fill("12abc");
    await site.leaveAndReturn();
    expect(await site.shown()).toEqual(["", "12abc"]);
  });

  test("with autoFocus takes the focus on a render in the page, and not on a late hydration", async () => {
    const server = renderSpinButton({ label: "Rest", id: "rest", autoFocus: true, host: "preact" });
    await site.open(`<div id="island">${server}</div><button id="other">Other</button><div id="app"></div>`, {
      head: "",
    });
    await site.page.click("#other");
    await addComponents(
      `import { hydrate } from "preact"; hydrate(<SpinButton label="Rest" id="rest" autoFocus />, island);`,
    );
    expect(await run(() => document.activeElement.id)).toBe("other");
    await addComponents(`render(<SpinButton label="Menge" autoFocus />, app);`);
    expect(await site.field().evaluate((input) => input === document.activeElement)).toBe(true);
  });
});

describe("unreadable text is posted in its own place, beside", () => {
  const two = bare("") + bare('value="5"', { id: "rest", label: "Rest" });
  test.each([
    ["an empty list of the same name", '<select multiple name="n"><option>a</option></select>', []],
    [
      "a list with two choices",
      '<select multiple name="n"><option selected>a</option><option selected>b</option></select>',
      ["n=a", "n=b"],
    ],
    [
      "an output, a fieldset and an empty input",
      '<output name="n"></output><fieldset name="n"></fieldset><input name="n">',
      ["n="],
    ],
    [
      "controls named like the form's own members",
      '<input name="elements"><input name="requestSubmit">',
      ["elements=", "requestSubmit="],
    ],
  ])("%s", async (_, others, ahead) => {
    await site.open(`<form>${others}${two}</form>`);
    await site.type("x\n");
    expect(await site.posted()).toEqual([...ahead, "n=invalid:x", "n=5"]);
  });
});

describe("under auto", () => {
  test.each([
    ["12x", "de"],
    ["1.234", "fr"],
  ])("a field that holds %s is still refused when it returns to the page", async (text, lang) => {
    await site.open(`<form>${bare()}</form>`, { lang });
    await site.type(`${text}\t`);
    await withRoot("root.remove(); await new Promise(setTimeout); document.forms[0].append(root)");
    expect([
      await site.shown(),
      await site.posted(),
      await run(() => document.forms[0].checkValidity()),
    ]).toEqual([[text], [`n=invalid:${text}`], false]);
  });

  test.each([
    [
      "its text nodes",
      'for (const node of error.querySelectorAll("*")) node.lastChild.replaceWith(Object.assign(document.createElement("font"), { textContent: "Traduit" }))',
    ],
    ["all of it", 'error.textContent = "Traduit"'],
  ])("a message stays translated when a translator replaces %s", async (_, translate) => {
    await site.open(`<form>${bare()}</form>`);
    await site.type("x\t");
    await withRoot(`const error = root.querySelector(".spinbutton-error"); ${translate}`);
    await withRoot("spinButton.enhance(root).refresh(); document.forms[0].checkValidity()");
    expect(await site.message()).toMatch(/^(Traduit)+$/);
  });

  test("an onChange that throws as a bound is raised leaves the field alive", async () => {
    await site.open(`<form>${bare('value="1" max="5"')}</form>`);
    await withRoot('spinButton.enhance(root, { onChange() { throw new Error("faulty"); } })');
    await site.type("2000\t");
    await run(() => document.forms[0].n.setAttribute("max", "3000"));
    expect([await site.shown(), await site.message(), site.errors.splice(0)]).toEqual([
      ["2.000"],
      "",
      [expect.stringContaining("faulty")],
    ]);
  });

  test.each([
    [{}, ""],
    [{ error: "Ausverkauft" }, "Ausverkauft"],
  ])("a raised bound takes the built-in message away, and leaves the author's: %j", async (props, left) => {
    await site.open(
      `<form>${renderSpinButton({ name: "n", label: "Menge", max: 1000, defaultValue: 1500, ...props })}</form>`,
    );
    await run(() => document.forms[0].n.setAttribute("max", "2000"));
    expect([await site.message(), await site.field().getAttribute("aria-invalid")]).toEqual([
      left,
      left ? "true" : null,
    ]);
  });

  test("parts and fields inside a slot are not taken for the field's own", async () => {
    const inner = bare('value="2"', { id: "rest", label: "Rest" });
    await site.open(
      `<form>${bare('value="5"').replace("<label", `<div class="spinbutton-start">${inner}</div><label`)}</form>`,
    );
    await site.page.getByRole("button", { name: "Increase Menge" }).click();
    expect(await site.posted()).toEqual(["n=2", "n=6"]);
  });

  test("a link to an id that equals the name puts the focus in the field, each time", async () => {
    await site.open(`<a href="#n">Link</a><form>${bare(undefined, { id: "n" })}</form>`);
    for (const _time of [1, 2]) {
      await site.page.click("a");
      await expect.poll(() => run(() => document.activeElement.role)).toBe("spinbutton");
    }
  });

  test("another copy of the package shares a field", async () => {
    await site.open(`<form>${bare()}</form>`, { head: script("auto") + script("dom") });
    const isShared = await withRoot("return dom.enhance(root, { digits: 2 }) === spinButton.enhance(root)");
    expect([isShared, await site.shown()]).toEqual([true, ["1.234,50"]]);
  });
});

test.each([
  ["bare markup", bare('value="5" step="0.5" placeholder="0" autocomplete="transaction-amount"')],
  [
    "renderSpinButton",
    renderSpinButton({
      name: "n",
      label: "Menge",
      description: "Netto",
      min: 0,
      defaultValue: 5,
      clearable: true,
      format: { style: "percent" },
    }),
  ],
  [
    "the text fallback",
    renderSpinButton({ name: "n", label: "Menge", defaultValue: 1234.5, locale: "de", fallback: "text" }),
  ],
])("destroy gives back the markup of %s", async (_, html) => {
  await site.open(`<form>${html}</form>`, { head: script("dom") });
  const [before, after] = await withRoot(`
    const look = () => [root, ...root.querySelectorAll("*")].map((element) => [...element.attributes].map(({ name, value }) => name + "=" + value).sort());
    const before = look();
    dom.enhance(root).destroy();
    return [before, look()];`);
  expect(after).toEqual(before);
});

test("a clone of a field keeps its unreadable text", async () => {
  await site.open(`<form>${bare()}</form>`);
  await site.type("12x\t");
  await withRoot("root.replaceWith(root.cloneNode(true));");
  expect([await site.shown(), await site.posted()]).toEqual([["12x"], ["n=invalid:12x"]]);
});

test.each(["eager", "visible"])("Chromium's autofill is an edit, with activation %s", async (activation) => {
  const options = { activation, format: { useGrouping: false }, max: 2039, outOfRange: "clamp" };
  const part = (name, autocomplete) => renderSpinButton({ name, label: name, autocomplete, ...options });
  await site.open(`<form><input name="card" id="card" autocomplete="cc-number"><input name="holder" autocomplete="cc-name">
    <p style="height:9000px"></p>${part("month", "cc-exp-month")}${part("year", "cc-exp-year")}</form>`);
  const session = await site.page.context().newCDPSession(site.page);
  const { root } = await session.send("DOM.getDocument");
  const { nodeId } = await session.send("DOM.querySelector", { nodeId: root.nodeId, selector: "#card" });
  const { node } = await session.send("DOM.describeNode", { nodeId });
  const card = {
    number: "4444444444444444",
    name: "Test",
    expiryMonth: "11",
    expiryYear: "2041",
    cvc: "123",
  };
  // The browser reads a changed form again in its own time.
  await expect
    .poll(async () => {
      await session.send("Autofill.trigger", { fieldId: node.backendNodeId, card }).catch(() => {});
      // Past the field's own getter, which would end its wait.
      return run('Reflect.get(HTMLInputElement.prototype, "value", card.form.month)');
    })
    .toBe("11");
  expect((await site.posted()).slice(2)).toEqual(["month=11", "year=2039"]);
});

describe("older browsers, simulated", () => {
  test("the script has no syntax or regular expression that Safari 15.4 lacks", async () => {
    const scripts = [
      await bundleAuto(),
      await bundle('export * from "preact-spinbutton"; export * from "preact-spinbutton/core";', {
        format: "esm",
        external: ["preact"],
      }),
    ];
    for (const source of scripts)
      expect(source).not.toMatch(/\(\?<[=!]|static ?\{|\.(toSorted|toReversed|findLast|groupBy)\(/);
  });

  test("without requestSubmit, Enter still submits a form that has no button", async () => {
    const head = `<script>delete HTMLFormElement.prototype.requestSubmit</script>${script("auto")}`;
    await site.open(`<form action="/send">${bare()}</form>`, { head });
    site.routes["/send"] = () => "";
    await site.type("7,5\n");
    await site.page.waitForURL(/send/);
    expect(site.requests).toEqual([["n=7.5"]]);
  });

  test("where the script cannot run, the native field stays whole", async () => {
    const head = `<script>Intl.NumberFormat.prototype.formatToParts = undefined</script>${script("auto")}`;
    await site.open(`<form>${bare()}</form>`, { head });
    await site.type("42");
    expect([await site.shown(), await site.posted(), site.errors.splice(0).length]).toEqual([
      ["42"],
      ["n=42"],
      1,
    ]);
  });

  test("where it fails only in the middle of a takeover, too", async () => {
    const head = `<script>Object.defineProperty(Intl.NumberFormat.prototype, "format", { get() { throw new Error("unsupported"); } })</script>${script("auto")}`;
    await site.open(`<form>${bare().replace("<div", '<div data-width="9"')}</form>`, { head });
    await site.type("42");
    expect([await site.shown(), await site.posted(), site.errors.splice(0).length]).toEqual([
      ["42"],
      ["n=42"],
      1,
    ]);
  });
});
