import { createCodec } from "preact-spinbutton/core";
import { expect, test } from "vitest";
import {
  ENTER,
  ESCAPE,
  eventually,
  inForm,
  PASTE,
  SELECT_ALL,
  TAB,
  UP,
  withHosts,
  withoutValidation,
} from "../harness/index.ts";

const STRICT_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; form-action 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
/** Their data has changed between ICU versions, or some browsers ship without it. */
const UNSTEADY_LOCALES = [
  "de-CH",
  "fr-FR",
  "fr-CH",
  "es-MX",
  "en-ZA",
  "it-IT",
  "ar-EG",
  "ar-AE",
  "fa-IR",
  "ne-NP",
  "is-IS",
  "ka-GE",
  "hy-AM",
  "dz-BT",
];

export function surroundings(browser) {
  withHosts(browser, (form) => {
    test("in shadow DOM: label, lang, keys, buttons, reset and unreadable text all work", async () => {
      const layout = (field) =>
        `<div id="shadow"><template shadowrootmode="open"><link rel="stylesheet" href="${browser.site.stylesheet()}">${withoutValidation(field)}</template></div>`;
      await form.open({ defaultValue: 1234.5 }, { layout, lang: "de-DE" });
      await form.click("label");
      await form.keys(UP);
      await form.click("up");
      await form.wait(5000);
      await form.expect({
        text: "1.236,5",
        focused: true,
        changes: ["1235.5", "1236.5"],
        events: ["input", "change", "input", "change"],
      });
      await form.click("#revert");
      await form.expect({ text: "1.234,5" });
      await form.click("label");
      await form.keys(SELECT_ALL, "12abc", ENTER);
      expect(await form.submitted()).toBe("a=invalid:12abc");
    });

    test("in a dialog: Escape cancels an edit first, and the next Escape closes it", async () => {
      const isOpen = () => browser.run(() => document.querySelector("dialog").open);
      await form.open({ defaultValue: 5 }, { layout: (field) => `<dialog>${inForm(field)}</dialog>` });
      await browser.run(() => document.querySelector("dialog").showModal());
      await form.keys(TAB, "77", ESCAPE);
      await form.expect({ text: "5", posted: "5", focused: true, changes: [] });
      expect(await isOpen()).toBe(true);
      await form.keys(ESCAPE);
      await eventually(async () => expect(await isOpen()).toBe(false));
    });

    test("a page without lang falls back on the browser's language, whatever that is", async () => {
      await form.open({ defaultValue: 5 }, { lang: "" });
      await form.keys(TAB, UP);
      await form.expect({ enhanced: true, posted: "6" });
    });

    test("simulated locale data: with another group space and currency sign than the server's, the value is the same", async () => {
      const format = { style: "currency", currency: "USD" };
      await form.open({ locale: "fr-FR", format, defaultValue: 1234567.5 }, { late: true });
      await form.load('import "./tests/engines/in-page/other-locale-data.ts";');
      await form.arrive();
      await form.expect({ text: "1 234 567,50 US$", posted: "1234567.5", changes: [], error: "" });
      await form.copy(
        createCodec("fr-FR", format)
          .format("7654.5")
          .replace(/\s\D+$/, ""),
      );
      await form.keys(TAB, PASTE, UP);
      await form.expect({ text: "7 655,50 US$", posted: "7655.5" });
    });

    test("locale data: where Node's and this browser's may really differ, no value changes or is misread", async () => {
      const format = { style: "currency", currency: "USD" };
      await form.open(
        UNSTEADY_LOCALES.flatMap((locale) => [{ locale, format, defaultValue: -1234567.5 }, { locale }]),
      );
      await form.expect(
        ...UNSTEADY_LOCALES.flatMap(() => [{ enhanced: true, posted: "-1234567.5", error: "" }, {}]),
      );
      const texts = UNSTEADY_LOCALES.flatMap((locale) => [null, createCodec(locale).format("1234567.5")]);
      const posted = await browser.run(
        (typed) =>
          fixture.fields.map((field, index) => field.enter(typed[index] ?? field.input.value).posted),
        texts,
      );
      expect(posted).toEqual(
        UNSTEADY_LOCALES.flatMap(() => ["-1234567.5", expect.stringMatching(/^(1234567\.5$|invalid:)/)]),
      );
    });
  });

  withHosts(
    browser,
    (form) => {
      test("under a strict Content-Security-Policy nothing is refused, and the field looks and works as ever", async () => {
        // The browser asks for the icon by itself.
        const policy = `${STRICT_POLICY}; img-src 127.0.0.1:${browser.site.port}/favicon.ico`;
        await form.open(
          { defaultValue: 5, max: 6, clearable: true, autoWidth: true },
          { headers: { "content-security-policy": policy } },
        );
        await form.click("up");
        await form.keys(UP, SELECT_ALL, "7", TAB);
        await form.expect({ text: "7", error: "Enter 6 or less.", changes: ["6"] });
        expect(await browser.run(() => fixture.field.named.getClientRects().length)).toBe(0);
        // A breach on purpose shows that the policy is in force, and that no report is still on its way.
        await browser.run(() => document.body.append(Object.assign(new Image(), { src: "/refused" })));
        await eventually(async () => expect(await browser.run(() => fixture.problems)).toEqual(["img-src"]));
      });
    },
    ["component", "enhance", "auto"],
  );
}
