import { readSpinButton, renderSpinButton } from "preact-spinbutton/ssr";
import { describe, expect, test } from "vitest";
import { bundle } from "../../scripts/bundles.ts";
import { script, useSite } from "./site.ts";

// Under the text fallback the server's input holds a locale's text, and a German 1.500 is an English 1.5.
const site = useSite();
const PROPS = { name: "n", id: "qty", label: "Menge", fallback: "text", defaultValue: 1500 };
/** With the group marks that cached pages and other servers write. */
const fieldIn = (locale, more = {}) =>
  renderSpinButton({ ...PROPS, locale, ...more }).replace(
    'value="1500"',
    `value="${(1500).toLocaleString(locale)}"`,
  );
const ENGLISH = JSON.stringify(fieldIn("en"));
const run = (code) =>
  site.page.evaluate(`(async () => {
    const [form] = document.forms;
    const root = form.querySelector("[data-spinbutton]");
    const tick = () => new Promise((resolve) => setTimeout(resolve));
    const toEnglish = () => { root.dataset.spinbutton = root.dataset.spinbutton.replace('"de"', '"en"'); };
    ${code};
    await tick();
  })()`);
const seen = async () => [...(await site.shown()), ...(await site.posted())];

describe.each([
  ["its locale", "toEnglish()"],
  ["its locale and its value", 'toEnglish(); form.n.defaultValue = "1,500"'],
  ["its locale, and later its value", 'toEnglish(); await tick(); form.n.defaultValue = "1,500"'],
  ["all its markup", `Idiomorph.morph(root, ${ENGLISH})`],
  ["its options", 'spinButton.enhance(root, { locale: "en" })'],
])("once a page has changed %s from German to English", (_, change) => {
  async function openChanged() {
    await site.open(`<form>${fieldIn("de")}</form>`, { head: script("idiomorph") + script("auto") });
    await run(change);
    await site.type("2,500\t");
  }

  test("a reset brings back the same number", async () => {
    await openChanged();
    await run("form.reset()");
    expect(await seen()).toEqual(["1,500", "n=1500"]);
  });

  test("a copy has the same number and the same default", async () => {
    await openChanged();
    await run("root.replaceWith(root.cloneNode(true))");
    expect(await site.posted()).toEqual(["n=2500"]);
    await run("form.reset()");
    expect(await site.posted()).toEqual(["n=1500"]);
  });

  test("destroy gives back text in the locale that the markup names", async () => {
    await openChanged();
    await run("spinButton.enhance(root).destroy()");
    expect(await site.posted()).toEqual(["n=2500"]);
    await run("form.reset()");
    const body = new URLSearchParams(String(await site.posted()));
    const locale = change.includes("enhance") ? "de" : "en";
    expect(readSpinButton(body, { ...PROPS, locale }).exact).toBe("1500");
  });

  test("Back to the German page brings back the same number", async () => {
    await openChanged();
    await site.leaveAndReturn();
    expect(await seen()).toEqual(["2.500", "n=2500"]);
  });
});

test("a change of lang keeps the default of markup that names no locale", async () => {
  await site.open(`<form><div data-spinbutton='{"fallback":"text"}'>
    <label>Menge <input type="text" inputmode="decimal" name="n" value="1.500"></label></div></form>`);
  await run('document.documentElement.lang = "en"; await tick(); root.replaceWith(root.cloneNode(true))');
  await run("form.reset()");
  expect(await seen()).toEqual(["1,500", "n=1500"]);
});

test("a morph to another locale is read in it while the field waits for its next key", async () => {
  await site.open(`<form>${fieldIn("de")}</form>`, { head: script("idiomorph") });
  await site.page.fill("input", "7");
  await site.page.addScriptTag({ url: "/scripts/auto" });
  await run(`Idiomorph.morph(root, ${ENGLISH})`);
  await site.page.keyboard.press("Tab");
  expect(await seen()).toEqual(["1,500", "n=1500"]);
});

describe("a script that starts in another locale than the server's", () => {
  const COMPONENT = `import { hydrate, render } from "preact"; import { SpinButton } from "preact-spinbutton";
    const field = (locale) => <SpinButton {...${JSON.stringify(PROPS)}} locale={locale} activation="visible" />;
    const [form] = document.forms;`;

  test.each([
    [
      "enhance",
      "auto",
      'import { enhance } from "preact-spinbutton/dom"; enhance(document.forms[0].firstChild, { locale: "en" });',
    ],
    ["a hydration", "preact", `${COMPONENT} hydrate(field("en"), form);`],
    [
      "a render just after it",
      "preact",
      `${COMPONENT} hydrate(field("de"), form); render(field("en"), form);`,
    ],
  ])("reads the server's text as it was meant, with %s", async (_, host, code) => {
    await site.open(`<form style="margin-top: 300vh">${fieldIn("de", { host })}</form>`, { head: "" });
    await run('form.n.value = "2.500"');
    await site.page.addScriptTag({ content: await bundle(code) });
    await site.page.locator("input").first().focus();
    await site.page.keyboard.press("Tab");
    expect(await seen()).toEqual(["2,500", "n=2500"]);
    await run("form.reset()");
    expect(await seen()).toEqual(["1,500", "n=1500"]);
  });
});
