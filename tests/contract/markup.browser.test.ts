import { readFileSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { bundle } from "../../scripts/bundles.ts";
import { script, useSite } from "../stacks/site.ts";
import contract from "./public.json" with { type: "json" };

const site = useSite();
const SAVED = readFileSync(new URL("./version-1.txt", import.meta.url), "utf8");
const HEX = `<script>spinButton.registerCodec("hex", {
  format: (exact) => BigInt(exact).toString(16),
  parse: (text) => ({ ok: true, exact: text ? String(BigInt("0x" + text)) : null }),
})</script>`;
const press = (key) => site.page.keyboard.press(key);
const root = (name) => site.page.locator(`[data-spinbutton]:has([name=${name}])`);

describe("saved version 1 markup", () => {
  beforeEach(() => site.open(SAVED, { lang: "en", head: script("auto") + HEX }));

  test("has every listed key", async () => {
    const keys = await site.page
      .locator("[data-spinbutton]")
      .evaluateAll((roots) => roots.flatMap(({ dataset }) => Object.keys(JSON.parse(dataset.spinbutton))));
    expect(keys).toEqual(expect.arrayContaining(contract.storedKeys));
  });

  test("is shown and posted as it was", async () => {
    expect(await site.shown()).toEqual(["1.234,50\u00a0€", "7.5%", "5.0", "ff", "12abc", "12", "0", "1000"]);
    expect((await site.posted()).join("&")).toBe(
      "price=1234.5&rate=7.5&snapped=5&colour=255&refused=invalid:12abc&edited=12&stepped=0&island=1000",
    );
    expect(await root("colour").evaluate(({ dataset }) => ({ ...dataset }))).toMatchObject({
      orientation: "vertical",
      align: "end",
      width: "4",
    });
    expect(await root("edited").getByRole("button").count()).toBe(1);
  });

  test("keeps its steps, policies and messages", async () => {
    await site.field("rate").press("PageUp");
    await site.type("13\t", "snapped");
    expect(await site.posted()).toEqual(expect.arrayContaining(["rate=17.5", "snapped=15"]));
    await site.type("99", "snapped");
    await press("ArrowUp");
    expect(await site.posted()).toContain("snapped=0");
    await site.type("10\t", "refused");
    await root("refused").getByText("No more than 9").waitFor();
  });

  test("keeps its ways of editing", async () => {
    await site.page.evaluate(() => document.forms[0].setAttribute("novalidate", ""));
    await site.field("edited").press("Home");
    await site.page.keyboard.type("x3456789\n");
    expect(await site.posted()).toContain("edited=3456789");
    expect(await root("edited").getAttribute("data-width")).toBe("6");
    expect(site.page.url()).not.toContain("?");

    await site.field("stepped").click();
    expect(await site.field("stepped").evaluate((input) => input.selectionEnd - input.selectionStart)).toBe(
      1,
    );
    await press("7");
    await site.page.mouse.wheel(0, -120);
    await expect.poll(site.posted).toContain("stepped=1");
    for (let repeat = 0; repeat < 7; repeat++) await site.page.keyboard.down("ArrowUp");
    await site.page.keyboard.up("ArrowUp");
    expect(await site.posted()).toContain("stepped=18");
  });
});

test("the components still set every listed class and attribute", async () => {
  await site.open("<form></form>", { head: "" });
  const content = await bundle(`
    import { render } from "preact";
    import { Entry, SpinButton } from "preact-spinbutton";
    render(<>
      <SpinButton label="Menge" description="Net" start="a" end="b" clearable overwrite={false} align="end"
        orientation="vertical" format={{ style: "percent" }} />
      <Entry label="Password" purpose="password" error="Wrong" />
    </>, document.forms[0]);`);
  await site.page.addScriptTag({ content });
  await site.field().press("Insert");
  await site.page.locator(".spinbutton-up").hover();
  await site.page.mouse.down();
  const selectors = [
    ...contract.classes.map((name) => `.${name}`),
    ...contract.attributes.map((name) => `[${name}]`),
  ];
  expect(
    await site.page.evaluate((all) => all.filter((one) => !document.querySelector(one)), selectors),
  ).toEqual([]);
  await site.page.mouse.up();
});
