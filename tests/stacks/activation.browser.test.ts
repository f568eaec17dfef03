import { renderSpinButton } from "preact-spinbutton/ssr";
import { describe, expect, test } from "vitest";
import { bundle } from "../../scripts/bundles.ts";
import { script, useSite } from "./site.ts";

const site = useSite();
const run = (code) => site.page.evaluate(code);
const PROPS = { name: "n", id: "far", label: "Menge", activation: "visible", defaultValue: 1234, max: 5000 };
const HYDRATE = `import { h, hydrate, render } from "preact"; import { SpinButton } from "preact-spinbutton";
  const view = (more) => h(SpinButton, { ...props, handleRef: (handle) => (window.handle = handle), ...more });
  hydrate(view(), island);
  window.update = (more) => render(view(more), island);`;

describe.each(["preact", "auto"])("a field of %s, far below the viewport,", (host) => {
  const isEnhanced = () => run(() => !!document.querySelector("#island [data-enhanced]"));

  async function open(more = {}) {
    const props = { ...PROPS, ...more };
    await site.open(
      `<form action="/send"><button id="send">Send</button><p style="height:9000px"></p>
      <div id="island">${renderSpinButton({ ...props, host })}</div></form>`,
      { head: script("auto") },
    );
    site.routes["/send"] = () => "";
    if (host === "preact")
      await site.page.addScriptTag({
        content: `window.props = ${JSON.stringify(props)}; ${await bundle(HYDRATE)}`,
      });
    await run(async () => {
      for (const _frame of [1, 2]) await new Promise(requestAnimationFrame);
    });
    expect(await isEnhanced()).toBe(false);
  }

  test("is taken over as it nears the viewport", async () => {
    await open();
    await run(() => scrollTo(0, 9000 - innerHeight * 1.2));
    await expect.poll(isEnhanced).toBe(true);
  });

  test("is taken over by Tab, before the first key", async () => {
    await open();
    await site.page.focus("#send");
    await site.page.keyboard.press("Tab");
    await site.page.keyboard.type("7,5");
    expect(await site.posted()).toEqual(["n=7.5"]);
  });

  test("is judged by its own rules at a submit", async () => {
    await open({ step: 1 });
    // As the browser itself writes it. A script's `value` is a plain decimal.
    await run(() => Reflect.set(HTMLInputElement.prototype, "value", "2.000", document.forms[0].n));
    await site.page.click("#send");
    expect([await site.message(), site.requests]).toEqual([
      expect.stringContaining("could mean two numbers"),
      [],
    ]);
  });

  test("shows its own message, and gets the focus, when the browser refuses it", async () => {
    await open({ required: true, defaultValue: null });
    await site.page.click("#send");
    await expect
      .poll(() => run(() => [document.activeElement.type, document.activeElement.id]))
      .toEqual(["text", "far"]);
    expect(await site.message()).toBe("Enter a number.");
  });

  test("is taken over by its handle, and by a changed prop but not an equal one", async () => {
    await open();
    const exact = await run(
      host === "preact" ? "handle.exact" : "spinButton.enhance(island.firstChild).exact",
    );
    expect([exact, await isEnhanced()]).toEqual(["1234", true]);
    if (host === "auto") return;
    await open();
    await run(() => update({}));
    expect(await isEnhanced()).toBe(false);
    await run(() => update({ value: 2 }));
    expect(await site.posted()).toEqual(["n=2"]);
  });
});
