import { afterAll, beforeAll, expect, test } from "vitest";
import { bundle } from "../../scripts/bundles.ts";
import { launchChromium } from "../../src/audit/command/chromium.ts";

const GAP = '<div style="height: 2000px"></div>';
const LABEL = '<label for="field">Field</label>';
const SCRIPT = `
  import { render } from "preact";
  import { ErrorSummary } from "preact-spinbutton";
  render(<ErrorSummary errors={[{ id: "field", message: "Wrong" }]} />, summary);
`;

let browser: Awaited<ReturnType<typeof launchChromium>>;
let script: string;
beforeAll(async () => {
  [browser, script] = await Promise.all([launchChromium(), bundle(SCRIPT)]);
});
afterAll(() => browser?.close());

test.each([
  ["and its label", `${LABEL}<br><input id="field">`, "label, input"],
  ["far down a fieldset", `<fieldset>${GAP}<input type="checkbox" id="field"></fieldset>`, "input"],
  ["far below its label", `${LABEL}${GAP}<input id="field">`, "input"],
  ["whose label is hidden", `<div hidden>${LABEL}</div><input id="field">`, "input"],
])("a link of the summary shows a control %s", async (_, field, selector) => {
  const page = await browser.newPage();
  await page.setContent(`<!doctype html><div id="summary"></div>${GAP}${field}${GAP}`);
  await page.addScriptTag({ content: script });
  await page.getByRole("link").click();
  const unseen = await page.$$eval(selector, (elements) =>
    elements.flatMap((element) => {
      const { top, bottom } = element.getBoundingClientRect();
      return top > -1 && bottom < innerHeight + 1 ? [] : element.localName;
    }),
  );
  expect([await page.evaluate("document.activeElement.id"), unseen]).toEqual(["field", []]);
  await page.close();
});
