// Checks a finding by other means than the audit's: Playwright's own actions, the address that a submitted
// form really asks for, and Chromium's accessibility tree.
import type { Browser, Locator, Page } from "playwright-core";
import type { Finding } from "../../src/audit/index.ts";
import { CASES, type Case } from "./cases.ts";

/** What was seen, and whether it bears the finding out. */
type Verdict = [isTrue: boolean, seen: string];
type Check = (page: Page, input: Locator, field: Case, finding: Finding) => Promise<Verdict>;

async function accessibilityOf(page: Page, { label }: Case) {
  const cdp = await page.context().newCDPSession(page);
  const { nodes } = await cdp.send("Accessibility.getFullAXTree");
  const node = nodes.find(
    ({ name, role }) => name?.value === label && /textbox|spinbutton/.test(role?.value),
  );
  if (!node) throw new Error(`${label} is not in the accessibility tree.`);
  const property = (wanted: string) => node.properties?.find(({ name }) => name === wanted)?.value.value;
  return {
    role: node.role?.value,
    value: node.value?.value,
    description: node.description?.value,
    invalid: property("invalid"),
    min: property("valuemin"),
  };
}

async function enter(input: Locator, text: string): Promise<void> {
  await input.selectText();
  await input.pressSequentially(text);
  await input.blur();
}

async function submit(page: Page, name: string): Promise<string | null> {
  await Promise.all([
    page.waitForURL(/\?/),
    page.locator("form").evaluate((form: HTMLFormElement) => form.submit()),
  ]);
  return new URL(page.url()).searchParams.get(name);
}

const WITHOUT_SCRIPTS: Record<string, Check> = {
  async "no-js-fallback"(page, input, { name }) {
    await enter(input, "4");
    const posted = await submit(page, name);
    return [posted !== "4", `typed 4, the form submitted ${JSON.stringify(posted)}`];
  },
  async "static-value-now"(page, input, field) {
    await enter(input, "4");
    const valueNow = await input.getAttribute("aria-valuenow");
    const { value } = await accessibilityOf(page, field);
    return [
      valueNow !== null && valueNow !== "4",
      `typed 4, aria-valuenow is ${valueNow}, exposed as ${value}`,
    ];
  },
};

const WITH_SCRIPTS: Record<string, Check> = {
  async "range-respected"(page, input, { min = 0, value = 0 }) {
    await input.focus();
    for (let presses = 0; presses <= value - min; presses++) await input.press("ArrowDown", { delay: 50 });
    await page.waitForTimeout(500);
    const shown = await input.inputValue();
    return [Number(shown) < min, `Down reached ${shown}, with a minimum of ${min}`];
  },
  async "value-exposed"(page, _, field) {
    const { role, min } = await accessibilityOf(page, field);
    return [role !== "spinbutton" && min === undefined, `exposed as a ${role}, with the minimum ${min}`];
  },
  async "typed-number-kept"(page, input, field, { message }) {
    const [, typed = "", became] = /^"(.*)" was typed and became (\S+)\./.exec(message) ?? [];
    await enter(input, typed);
    await page.waitForTimeout(1500);
    const { invalid } = await accessibilityOf(page, field);
    const shown = await input.inputValue();
    const posted = await submit(page, field.name);
    // Digits alone, since some libraries post the formatted text, and a percentage is posted as a fraction.
    const digitsOf = (text: string | null = "") =>
      text?.replace(/[٠-٩]/g, (digit) => String("٠١٢٣٤٥٦٧٨٩".indexOf(digit))).replace(/[^1-9]/g, "");
    const hasBecome = digitsOf(posted) === digitsOf(became) && shown !== typed;
    return [
      hasBecome,
      `typed ${typed}, shows ${shown}, submitted ${JSON.stringify(posted)}, invalid: ${invalid}`,
    ];
  },
  async "wheel-safe"(page, input) {
    await input.click();
    const before = await input.inputValue();
    const seen = [];
    for (const deltaY of [-120, 120, 120]) {
      await page.mouse.wheel(0, deltaY);
      await page.waitForTimeout(200);
      seen.push(await input.inputValue());
      await input.hover();
    }
    return [seen.some((text) => text !== before), `the wheel took "${before}" to ${seen.join(", ")}`];
  },
  async "stepper-works"(page, input, { min = 0, max = 0, value = 0 }, { message }) {
    const isUp = message.startsWith("The increase");
    const button = input.locator("..").getByText(isUp ? "+" : "-", { exact: true });
    for (let clicks = 0; clicks <= (isUp ? max - value : value - min); clicks++)
      await button.click({ force: true });
    await page.waitForTimeout(500);
    const shown = Number(await input.inputValue());
    return [shown < min || shown > max, `clicks reached ${shown}, in a range of ${min} to ${max}`];
  },
  async "error-exposed"(page, input, field) {
    const entry = String((field.max ?? 0) + 5);
    await enter(input, entry);
    await page.waitForTimeout(1500);
    const { invalid, description } = await accessibilityOf(page, field);
    const shown = await input.inputValue();
    const isExposed = invalid === "true" && !!description;
    return [
      shown === entry && !isExposed,
      `${shown} stands, invalid: ${invalid}, description: ${description ?? "none"}`,
    ];
  },
};

export async function confirm(browser: Browser, address: string, finding: Finding): Promise<Verdict> {
  const check = WITHOUT_SCRIPTS[finding.rule] ?? WITH_SCRIPTS[finding.rule];
  const field = CASES.find(({ name }) => name === finding.field);
  if (!check || !field) return [false, "no independent check for this rule and field"];
  const page = await browser.newPage({ javaScriptEnabled: finding.rule in WITH_SCRIPTS });
  try {
    await page.goto(address, { waitUntil: "networkidle" });
    return await check(page, page.locator(finding.selector), field, finding);
  } finally {
    await page.close();
  }
}
