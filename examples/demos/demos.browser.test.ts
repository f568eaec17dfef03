import { describe, expect, test } from "vitest";
import { runAxe } from "../../tests/support/axe.ts";
import {
  gotoWithLateScripts,
  hydrated,
  NO_SCRIPTS,
  PHONE,
  typeOver,
  useExamples,
} from "../../tests/support/examples.ts";
import { DEMOS } from "./index.ts";

const open = useExamples();

/** Every rule in the light theme, and in the dark one those that depend on colour. */
async function audit(page) {
  const light = await runAxe(page);
  await page.emulateMedia({ colorScheme: "dark" });
  const dark = await page.evaluate(
    async () => (await axe.run({ runOnly: ["color-contrast", "link-in-text-block"] })).violations,
  );
  await page.emulateMedia({ colorScheme: "light" });
  expect([light, dark].map((found) => found.map(({ id, nodes }) => `${id}: ${nodes[0].html}`))).toEqual([
    [],
    [],
  ]);
}

/** Opens a demo with its script held back, and audits the server's HTML and then the hydrated page. */
async function openAudited(slug) {
  const page = await open("about:blank", { viewport: { width: 640, height: 720 }, reducedMotion: "reduce" });
  const letScriptsArrive = await gotoWithLateScripts(page, `/demos/${slug}`);
  expect(await page.locator("[data-enhanced]").count()).toBe(0);
  await audit(page);
  await letScriptsArrive();
  await audit(page);
  return page;
}

const field = (page, name) => page.getByRole("spinbutton", { name, exact: true });
const click = (page, name) => page.getByRole("button", { name, exact: true }).click();
const texts = (page) =>
  page.getByRole("spinbutton").evaluateAll((inputs) => inputs.map(({ value }) => value));
const errors = (page) => page.locator(".spinbutton-error:not(:empty)").allTextContents();
const shows = (read, expected) => expect.poll(read).toEqual(expected);

const status = (page) => page.locator(".note").textContent();
const UNDO = "ControlOrMeta+z";
const REDO = "ControlOrMeta+Shift+z";

async function goBack(page) {
  await page.goBack();
  await hydrated(page);
}

async function receipt(page, button) {
  await click(page, button);
  return page.locator(".receipt").textContent();
}

describe("with scripts", () => {
  test("the list links every demo", async () => {
    const page = await open("/demos");
    const titles = Object.values(DEMOS).map(({ title }) => title);
    expect(await page.locator("main a").allTextContents()).toEqual(titles);
    await audit(page);
  });

  test("the cart's total follows each keystroke exactly, and an invalid quantity leaves none", async () => {
    const page = await openAudited("cart");
    const total = () => page.getByLabel("Total").textContent();
    await shows(total, "€21.10");
    await click(page, "Increase Green tea");
    await shows(total, "€25.45");
    await typeOver(field(page, "Cups"), "7", "Tab");
    await shows(total, "–");
    await audit(page);
    await typeOver(field(page, "Cups"), "6");
    await shows(total, "€85.95");
    expect(await receipt(page, "Check out")).toBe("Your total is €85.95.");
    await audit(page);
  });

  test("a range that ends before it starts has one message, about the numbers on screen", async () => {
    const page = await openAudited("range");
    await typeOver(field(page, "From"), "90", "Tab");
    await shows(() => errors(page), ["To: The range cannot end at €80 when it starts at €90."]);
    await typeOver(field(page, "To"), "15", "Tab");
    await shows(() => errors(page), ["To: The range cannot end at €15 when it starts at €90."]);
    await audit(page);

    // The same number typed again is refused again, and the focus goes to the message.
    await typeOver(field(page, "To"), "15");
    await field(page, "From").press("Enter");
    await shows(() => errors(page), ["To: The range cannot end at €15 when it starts at €90."]);
    expect(await page.locator(":focus").inputValue()).toBe("€15");

    await typeOver(field(page, "To"), "1000");
    expect(await receipt(page, "Search")).toBe("Prices from €90 to €1,000.");
  });

  test("minutes carry into the hours, both ways and over midnight", async () => {
    const page = await openAudited("time");
    await typeOver(field(page, "Hours"), "23", "Tab", "ArrowUp", "ArrowUp");
    await shows(() => texts(page), ["00", "00"]);
    await click(page, "Decrease Minutes");
    await shows(() => texts(page), ["23", "59"]);
    await audit(page);
    expect(await receipt(page, "Set alarm")).toBe("The alarm is set for 23:59.");
  });

  test("in the table Enter commits and moves down, Escape cancels, and an invalid cell keeps the focus", async () => {
    const page = await openAudited("table");
    const state = () =>
      page.evaluate(() => {
        const { ariaLabel, value, selectionStart, selectionEnd } = document.activeElement;
        const status = document.querySelector(".note").textContent;
        return [ariaLabel, value.slice(selectionStart, selectionEnd), status];
      });
    await typeOver(field(page, "Price of Kettle"), "29.99", "Enter");
    await shows(state, ["Price of Teapot", "€21.50", "Price of Kettle is now €29.99."]);
    await typeOver(field(page, "Price of Teapot"), "5", "ArrowUp", "7", "Escape");
    await shows(state, ["Price of Teapot", "€21.50", "Price of Kettle is now €29.99."]);
    await typeOver(field(page, "Stock of Teapot"), "1000", "Enter");
    await shows(() => errors(page), [expect.stringMatching(/^Stock of Teapot: .*999/)]);
    expect((await state())[0]).toBe("Stock of Teapot");
    await audit(page);
    for (const key of ["Escape", "Enter", "9", "Enter"]) await page.keyboard.press(key);
    await shows(state, [
      "Stock of Strainer",
      "9",
      "Price of Kettle is now €29.99. Stock of Strainer is now 9.",
    ]);
    await receipt(page, "Save");
    expect(await page.locator(".written").allTextContents()).toEqual([
      "12",
      "€29.99",
      "7",
      "€21.50",
      "9",
      "€3.95",
    ]);
  });

  test("the slider and the spin button move each other, and reset together", async () => {
    const page = await openAudited("slider");
    const slider = page.getByRole("slider");
    const state = async () => [
      ...(await texts(page)),
      await slider.getAttribute("aria-valuetext"),
      await slider.inputValue(),
    ];
    await slider.click();
    await slider.press("PageUp");
    await shows(state, ["18.5°C", "18.5°C", "18.5"]);
    await typeOver(field(page, "Room temperature"), "99", "Tab");
    await shows(state, ["99", "18.5°C", "18.5"]);
    await audit(page);
    await click(page, "Reset");
    await shows(state, ["20.5°C", "20.5°C", "20.5"]);
    await click(page, "Increase Room temperature");
    await shows(state, ["20.6°C", "20.6°C", "20.6"]);
    expect(await receipt(page, "Set")).toBe("The room is set to 20.6°C.");
  });

  test("both panes go to a row, and scroll together to the last", async () => {
    const page = await openAudited("rows");
    /** The text that is really painted at the top or the bottom of each pane. */
    const rowsAt = (edge) =>
      page.locator(".pane").evaluateAll(
        (panes, side) =>
          panes.map((pane) => {
            const box = pane.getBoundingClientRect();
            return document.elementFromPoint(box.x + 50, box[side] + (side === "top" ? 16 : -16)).textContent;
          }),
        edge,
      );
    await typeOver(field(page, "Go to row"), "7,777", "Enter");
    await shows(() => rowsAt("top"), ["Row 7,777", "60,481,729"]);
    await page.getByRole("region", { name: "Their squares" }).hover();
    await page.mouse.wheel(0, 320);
    await shows(() => rowsAt("top"), ["Row 7,787", "60,637,369"]);
    await audit(page);
    await page.getByRole("region", { name: "Rows" }).press("End");
    await shows(() => rowsAt("bottom"), ["Row 10,000", "100,000,000"]);
    await click(page, "Go");
    await shows(() => rowsAt("top"), ["Row 7,777", "60,481,729"]);
    await page.goto("/demos/rows?row=500");
    await hydrated(page);
    await shows(() => rowsAt("top"), ["Row 500", "250,000"]);
  });

  test("a refused sign-up keeps all but the password, which is in no address or page", async () => {
    const page = await openAudited("sign-up");
    const entry = (name) => page.getByLabel(name, { exact: true });
    await typeOver(entry("Name"), "<i>A</i>");
    await typeOver(entry("Email"), "taken@example.com");
    await typeOver(entry("Password"), "correct-horse");
    await click(page, "Show Password");
    await shows(() => entry("Password").getAttribute("type"), "text");
    await audit(page);

    const [response] = await Promise.all([page.waitForResponse("**/sign-up"), click(page, "Sign up")]);
    expect(response.status()).toBe(422);
    await shows(
      () => errors(page),
      [
        expect.stringContaining("already has an account"),
        expect.stringContaining("Type your password again"),
      ],
    );
    await hydrated(page);
    expect(page.url() + (await response.text())).not.toContain("horse");
    await audit(page);
    await click(page, "Clear Email");
    await page.keyboard.type("a@example.com");
    await typeOver(entry("Password"), "correct-horse");
    expect(await receipt(page, "Sign up")).toBe("Welcome, <i>A</i>. Seats for a@example.com: 1.");
  });
});

test("by touch, a step counts the number that is still being typed in the other end of the range", async () => {
  const page = await open("/demos/range", PHONE);
  await typeOver(field(page, "From"), "80");
  await typeOver(field(page, "To"), "200");
  await page.getByRole("button", { name: "Increase From" }).tap();
  await shows(() => field(page, "From").inputValue(), "€81");
  expect(await errors(page)).toEqual([]);
});

describe("the time", () => {
  test("carries steps and pages into the hours, and undoes and redoes both as one", async () => {
    const page = await open("/demos/time");
    for (const [minutes, key, after] of [
      ["59", "ArrowUp", ["07", "00"]],
      ["00", "ArrowDown", ["05", "59"]],
      ["55", "PageUp", ["07", "05"]],
      ["59", "PageUp", ["07", "09"]],
      ["03", "PageDown", ["05", "53"]],
      ["20", "PageUp", ["06", "30"]],
    ]) {
      await typeOver(field(page, "Hours"), "6");
      await typeOver(field(page, "Minutes"), minutes, key);
      await shows(() => texts(page), after);
      await page.keyboard.press(UNDO);
      await shows(() => texts(page), ["06", minutes]);
      await page.keyboard.press(REDO);
      await shows(() => texts(page), after);
    }
  });

  test("keeps hours that are empty or refused, and their error, when the minutes wrap", async () => {
    const page = await open("/demos/time");
    for (const text of ["", "25", "6.5", "x"]) {
      await field(page, "Hours").fill(text);
      await typeOver(field(page, "Minutes"), "59", "ArrowUp");
      await shows(() => texts(page), [text, "00"]);
      expect(await errors(page)).toEqual([expect.stringMatching(/^Hours: /)]);
    }
  });

  test("by touch, carries into hours that are still being typed", async () => {
    const page = await open("/demos/time", PHONE);
    await typeOver(field(page, "Minutes"), "59");
    await typeOver(field(page, "Hours"), "9");
    await page.getByRole("button", { name: "Increase Minutes" }).tap();
    await shows(() => texts(page), ["10", "00"]);
  });
});

describe("the table", () => {
  test("takes back a refused entry after Save, and can still undo the edit before it", async () => {
    const page = await open("/demos/table");
    const stock = field(page, "Stock of Kettle");
    await typeOver(stock, "15", "Enter");
    await typeOver(stock, "1500");
    await click(page, "Save");
    await page.keyboard.press("Escape");
    await shows(() => stock.inputValue(), "15");
    await page.keyboard.press(UNDO);
    await shows(() => stock.inputValue(), "12");
  });

  test("undoes a whole edit at once, and its status line follows", async () => {
    const page = await open("/demos/table");
    const price = field(page, "Price of Kettle");
    const state = async () => [await price.inputValue(), await status(page)];
    await typeOver(price, "40", "Enter");
    await price.press(UNDO);
    await shows(state, ["€34.90", "Nothing has changed."]);
    await price.press(REDO);
    await shows(state, ["€40.00", "Price of Kettle is now €40.00."]);
    // Typing that is not yet committed is undone first.
    await typeOver(price, "7", UNDO);
    await shows(state, ["€40.00", "Price of Kettle is now €40.00."]);
  });

  test("after an undo, Escape does not bring the undone number back", async () => {
    const page = await open("/demos/table");
    await hydrated(page);
    const stock = field(page, "Stock of Kettle");
    await typeOver(stock, "20", "Enter");
    for (const key of [UNDO, "Escape"]) await stock.press(key);
    expect([await stock.inputValue(), await status(page)]).toEqual(["12", "Nothing has changed."]);
    // Nor does it take back a redo, or more than the steps that came after it.
    for (const key of [REDO, "ArrowUp", "ArrowUp", "Escape"]) await stock.press(key);
    await shows(() => stock.inputValue(), "20");
  });

  test("names a refused cell in its status line, until it is corrected", async () => {
    const page = await open("/demos/table");
    await hydrated(page);
    await typeOver(field(page, "Stock of Kettle"), "1000", "Tab");
    await shows(() => status(page), "Stock of Kettle needs correcting.");
    await typeOver(field(page, "Stock of Kettle"), "12", "Tab");
    await shows(() => status(page), "Nothing has changed.");
  });

  test("resets every cell, as one step to undo", async () => {
    const page = await open("/demos/table");
    const saved = await texts(page);
    await typeOver(field(page, "Stock of Kettle"), "1", "Enter", "2", "Enter", "x");
    await click(page, "Reset");
    await shows(() => texts(page), saved);
    expect([await errors(page), await status(page)]).toEqual([[], "Nothing has changed."]);
    await page.keyboard.press(UNDO);
    await shows(() => status(page), "Stock of Kettle is now 1. Stock of Teapot is now 2.");
  });
});

test("parameters of a link's own do not count as a row to go to", async () => {
  const page = await open("about:blank");
  expect((await page.goto("/demos/rows?utm_source=x")).status()).toBe(200);
  expect(await errors(page)).toEqual([]);
  expect((await page.goto("/demos/rows?utm_source=x&row=0")).status()).toBe(422);
});

describe("Back", () => {
  test.each([
    ["time", { Hours: "09", Minutes: "15" }, "Set alarm"],
    ["table", { "Stock of Kettle": "1", "Stock of Teapot": "2" }, "Save"],
  ])("leaves undo in the %s no half of the restored form to take back", async (slug, entries, button) => {
    const page = await open(`/demos/${slug}`);
    await hydrated(page);
    for (const [name, text] of Object.entries(entries)) await typeOver(field(page, name), text, "Tab");
    const left = await texts(page);
    await receipt(page, button);
    await goBack(page);
    await shows(() => texts(page), left);
    for (const name of Object.keys(entries).reverse()) {
      for (const key of [UNDO, "Escape"]) await field(page, name).press(key);
      expect(await texts(page)).toEqual(left);
    }
  });

  test("shows no server's error on sign-up entries that have since been corrected", async () => {
    const page = await open("/demos/sign-up");
    const entry = (name) => page.getByLabel(name, { exact: true });
    await entry("Name").fill(" ");
    await entry("Email").fill("taken@example.com");
    await entry("Password").fill("correct-horse");
    await click(page, "Sign up");
    await shows(async () => (await errors(page)).length, 3);
    await entry("Name").fill("A");
    await entry("Email").fill("new@example.com");
    await entry("Password").fill("correct-horse");
    await receipt(page, "Sign up");
    await goBack(page);
    await shows(() => entry("Email").inputValue(), "new@example.com");
    // A browser restores no password.
    await shows(() => errors(page), [expect.stringContaining("Type your password again")]);
  });

  test("shows no server's error on a range that has since been corrected", async () => {
    const page = await open("about:blank");
    const letScriptsArrive = await gotoWithLateScripts(page, "/demos/range");
    await typeOver(field(page, "From"), "90", "Enter");
    await page.locator("[data-invalid]").waitFor();
    await letScriptsArrive();
    await typeOver(field(page, "From"), "70");
    await receipt(page, "Search");
    await goBack(page);
    await shows(() => texts(page), ["€70", "€80"]);
    await shows(() => errors(page), []);
  });
});

describe.each([
  { slug: "cart", name: "Cups", text: "2", follower: "#total", follows: "€33.20" },
  {
    slug: "table",
    name: "Stock of Kettle",
    text: "3",
    follower: ".note",
    follows: "Stock of Kettle is now 3.",
  },
  {
    slug: "slider",
    name: "Room temperature",
    text: "19",
    follower: '[aria-valuetext="19.0°C"].slider',
    follows: "",
  },
  { slug: "time", name: "Minutes", text: "7", follower: '#minutes-field[aria-valuenow="7"]', follows: "" },
])("$slug", ({ slug, name, text, follower, follows }) => {
  test("follows a number that was typed before the scripts came, and again after a failed post and Back", async () => {
    const page = await open("about:blank");
    const letScriptsArrive = await gotoWithLateScripts(page, `/demos/${slug}`);
    const native = field(page, name).or(page.getByRole("textbox", { name, exact: true }));
    await typeOver(native, text);
    await native.blur();
    await letScriptsArrive();
    await shows(() => page.locator(follower).allTextContents(), [follows]);

    await page.route(`**/${slug}`, (route) => route.abort(), { times: 1 });
    await page.locator('[type="submit"]').click();
    await page.waitForFunction(
      () => location.protocol === "chrome-error:" && document.readyState === "complete",
    );
    await goBack(page);
    await shows(() => page.locator(follower).allTextContents(), [follows]);
  });
});

describe("without scripts", () => {
  test.each([
    ["cart", { Cups: "2" }, "Your total is €33.20."],
    ["range", { From: "200", To: "300" }, "Prices from €200 to €300."],
    ["time", { Minutes: "5" }, "The alarm is set for 06:05."],
    ["table", { "Stock of Kettle": "3" }, "Stock of Kettle is now 3."],
    ["slider", { "Room temperature": "19.3" }, "The room is set to 19.3°C."],
    ["sign-up", { Name: "A", Email: "a@example.com", Password: "correct-horse" }, "Welcome, A."],
  ])("%s posts what was typed", async (slug, entries, expected) => {
    const page = await open(`/demos/${slug}`, NO_SCRIPTS);
    for (const [name, text] of Object.entries(entries)) {
      await typeOver(page.getByLabel(name, { exact: true }).first(), text);
    }
    await page.keyboard.press("Enter");
    expect(await page.locator(".receipt").textContent()).toContain(expected);
    expect(new URL(page.url()).search).toBe("");
  });

  test("the server refuses a range that is the wrong way round, and shows it again", async () => {
    const page = await open("/demos/range", NO_SCRIPTS);
    await typeOver(field(page, "From"), "90", "Enter");
    await page.locator("[data-invalid]").waitFor();
    expect(await errors(page)).toEqual([expect.stringContaining("€90")]);
    expect([await field(page, "From").inputValue(), await field(page, "To").inputValue()]).toEqual([
      "90",
      "80",
    ]);
  });

  test("the list starts at the row that was asked for", async () => {
    const page = await open("/demos/rows", NO_SCRIPTS);
    await typeOver(field(page, "Go to row"), "9999", "Enter");
    await page.waitForURL("**/rows?row=9999");
    expect(await page.locator(".pane li").allTextContents()).toEqual([
      "Row 9,999",
      "Row 10,000",
      "99,980,001",
      "100,000,000",
    ]);
  });
});

test.each([
  ["cart", "Cups"],
  ["slider", "Room temperature"],
  ["table", "Stock of Kettle"],
])("%s still shows a refused number once it has hydrated", async (slug, name) => {
  const page = await open(`/demos/${slug}`);
  await hydrated(page);
  await page.evaluate(() => document.forms[0].toggleAttribute("novalidate"));
  await typeOver(field(page, name), "1234");
  await page.locator('[type="submit"]').click();
  await page.waitForFunction(() => document.title.startsWith("Check") && document.readyState === "complete");
  await hydrated(page);
  expect(await field(page, name).getAttribute("aria-valuenow")).toBe("1234");
  expect(await errors(page)).toHaveLength(1);
});
