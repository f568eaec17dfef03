import { expect, test } from "vitest";
import { inForm, TAB, withHosts } from "../harness/index.ts";

const EUROS = { locale: "de-DE", format: { style: "currency", currency: "EUR" } };
const PRICE = {
  ...EUROS,
  min: -99999.99,
  max: 99999.99,
  defaultValue: -88888.88,
  description: "With tax and shipping",
};
const VARIETY = [
  {},
  PRICE,
  { min: 0, max: 1, defaultValue: 0.5, format: { style: "percent" }, align: "end" },
  { min: 0, max: 9, defaultValue: 5, format: { style: "unit", unit: "kilogram", unitDisplay: "long" } },
  { min: 0, max: 59, defaultValue: 5, orientation: "vertical" },
  { defaultValue: 5, clearable: true, start: "≈", end: "net" },
  { defaultValue: 1234567, autoWidth: true },
  { defaultValue: 5, buttons: false },
  { defaultValue: 11, max: 10, error: "Only 10 are left in stock, so please order fewer." },
];
const ENTRIES = [
  { entry: true, clearable: true, defaultValue: "Ada" },
  { entry: true, purpose: "password" },
];
/** The overrides of WCAG 1.4.12. */
const TEXT_SPACING =
  "* { line-height: 1.5 !important; letter-spacing: 0.12em !important; word-spacing: 0.16em !important }";

export function layout(browser) {
  withHosts(browser, (form) => {
    const fields = form.host === "component" ? [...VARIETY, ...ENTRIES] : VARIETY;

    test.for(["ltr", "rtl"])("nothing shifts when the script arrives (%s)", async (dir) => {
      const boxes = () =>
        browser.run(() =>
          [
            ...document.querySelectorAll(
              ".spinbutton,label,.spinbutton-control,.spinbutton-start,.spinbutton-end,button",
            ),
          ].map((element) => {
            const { x, y, width, height } = element.getBoundingClientRect();
            return `${element.className || element.textContent} ${[x, y, width, height].map((px) => px.toFixed(1))}`;
          }),
        );
      await form.open(fields, {
        late: true,
        layout: (...html) => `<div dir="${dir}">${inForm(...html)}</div>`,
      });
      const before = await boxes();
      await form.arrive();
      await form.expect(...fields.map(() => ({ enhanced: true })));
      expect(await boxes()).toEqual(before);
    });

    test.for([
      ["plain", ""],
      ["with enlarged text spacing", TEXT_SPACING],
    ])(
      "at 320 by 256 px, which is fourfold zoom simulated by a frame, all fits and works: %s",
      async ([, css]) => {
        const head = `<style>${css}</style>`;
        const src = await browser.site.page(await form.source([PRICE, ...fields], { head }));
        await browser.open({
          body: `<iframe src="${src}" style="position:fixed;inset:0;border:0;width:320px;height:256px"></iframe>`,
        });
        const measured = await browser.run(() => {
          window.fixture = frames[0].fixture;
          const { scrollWidth, clientWidth } = frames[0].document.documentElement;
          const isUsable = (button) => {
            const { width, height, right } = button.getBoundingClientRect();
            return width >= 24 && height >= 24 && right <= button.parentNode.getBoundingClientRect().right;
          };
          return {
            viewport: frames[0].innerWidth,
            overflow: scrollWidth - clientWidth,
            clipped: fixture.fields.filter(({ clipped }) => clipped).map(({ text }) => text),
            unusable: [...fixture.scope.querySelectorAll(".spinbutton button")].filter(
              (button) => !isUsable(button),
            ).length,
          };
        });
        expect(measured).toEqual({ viewport: 320, overflow: 0, clipped: [], unusable: 0 });
        await form.click("up");
        await form.keys(TAB);
        await form.expect({ text: "-88.887,88 €" }, { focused: true });
      },
    );
  });
}
