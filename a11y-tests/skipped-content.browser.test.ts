import { expect, test } from "vitest";
import { useExamples } from "../tests/support/examples.ts";

// For a screen reader, Chromium exposes what `content-visibility` skips, and does not look at its styles.
const open = useExamples(["--force-renderer-accessibility"]);

async function exposed(page) {
  await page.waitForFunction(() => {
    // This starts the fields that wait for the viewport.
    dispatchEvent(new Event("beforeprint"));
    return !document.querySelector("[data-spinbutton]:not([data-enhanced])");
  });
  const cdp = await page.context().newCDPSession(page);
  const { nodes } = await cdp.send("Accessibility.getFullAXTree");
  return nodes
    .filter(({ ignored, role }) => !ignored && /^(spinbutton|button|StaticText)$/.test(role.value))
    .map(({ role, name }) => `${role.value} ${name.value}`)
    .sort();
}

test("fields that are skipped off screen expose the same controls and text as the others", async () => {
  const page = await open("/gallery");
  const rendered = await exposed(page);
  await page.route("**/style.css", async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      body: `${await response.text()} [data-spinbutton] { content-visibility: auto }`,
    });
  });
  await page.reload();
  const skipped = await exposed(page);
  const last = page.locator("[data-spinbutton] .spinbutton-control").last();

  expect(await last.evaluate((control) => control.checkVisibility({ contentVisibilityAuto: true }))).toBe(
    false,
  );
  expect(rendered).toContain("spinbutton Guests");
  expect(skipped).toEqual(rendered);
});
