import { describe, expect, test } from "vitest";
import { useReact } from "./react/site.ts";
import { bare, useSite } from "./site.ts";

const site = useSite();
const press = (key) => site.page.keyboard.press(key);
const click = (name) => site.page.getByRole("button", { name }).click();
const output = () => site.page.textContent("output");
const focused = () =>
  site.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.role);
const state = async () => [...(await site.shown()), ...(await site.posted()), await site.message()];
const expectState = (...expected) => expect.poll(state).toEqual(expected);
const WHOLE = { locale: "en", step: 1, digits: 0 };

describe.each([18, 19])("React %i", (version) => {
  const react = useReact(site, version);

  async function typeEarly(text) {
    await site.page.locator("[name=n]").selectText();
    await site.page.keyboard.type(text);
  }

  describe.each([
    ["a text input", {}, "1234,5", "1.234,50", "1234.5"],
    ["a number input", WHOLE, "1234", "1,234", "1234"],
  ])("sent as %s", (_, sent, typed, shown, exact) => {
    describe.each([
      ["uncontrolled", "Plain", sent],
      ["controlled", "Plain", { ...sent, isControlled: true }],
      ["by the hook", "Hook", sent],
    ])("%s", (_, page, props) => {
      test("an edit made before hydration is kept, and reported once", async () => {
        await react.load(page, props);
        await typeEarly(typed);
        await site.page.click("h1");
        await react.hydrate();
        await react.show({ placeholder: "Again" });
        await expectState(shown, `n=${exact}`, "");
        expect(await react.logged()).toEqual([`change ${exact}`]);
      });

      test("typing goes on through hydration and a render", async () => {
        await react.load(page, props);
        await typeEarly(typed.slice(0, 2));
        await react.hydrate(() => Object.hasOwn(document.querySelector("[name=n]"), "stepUp"));
        await press(typed[2]);
        await react.show({ placeholder: "Again" });
        await site.page.keyboard.type(typed.slice(3));
        await press("Tab");
        await expectState(shown, `n=${exact}`, "");
        expect(await react.logged()).toEqual([`change ${exact}`]);
      });
    });

    test("a new name is posted, and a reset after renders goes to the default", async () => {
      await react.open("Plain", sent);
      await site.type(`${typed}\t`);
      await react.show({ name: "other" });
      await expectState(shown, `other=${exact}`, "");
      await react.show({ defaultValue: 7 });
      await expectState(shown, `n=${exact}`, "");
      await click("Reset");
      await expect.poll(site.posted).toEqual(["n=7"]);
    });

    test("a controlled field keeps its value through a reset", async () => {
      await react.open("Plain", { ...sent, isControlled: true });
      await site.type(`${typed}\t`);
      await click("Reset");
      await expectState(shown, `n=${exact}`, "");
      expect(await output()).toBe(exact);
    });
  });

  test("Strict Mode leaves one field, which steps once for a key or a click", async () => {
    await react.open("Plain", WHOLE);
    await site.field().press("ArrowUp");
    await click("Increase Menge");
    await expectState("14", "n=14", "");
    expect(await react.logged()).toEqual(["change 13", "change 14"]);
  });

  test("a field that is streamed late is enhanced when it arrives", async () => {
    const sendRest = await react.stream("Suspended", {});
    await react.hydrate();
    await site.type("2\t", "Erste");
    sendRest();
    await expectState("2,00", "1.234,50", "first=2", "n=1234.5", "");
  });

  test("a field whose boundary hydrates late keeps what was typed meanwhile", async () => {
    (await react.stream("Suspended", { until: "code" }))();
    await site.page.waitForLoadState();
    await react.hydrate();
    await typeEarly("7,5");
    await site.page.click("h1");
    expect(await site.shown()).toEqual(["1,00", "7,5"]);
    await react.openGate("code");
    await expectState("1,00", "7,50", "first=1", "n=7.5", "");
    expect(await react.logged()).toEqual(["change 7.5"]);
  });

  test("a field that Suspense hides comes back with its entry, and works", async () => {
    await react.open("Suspended");
    await expect.poll(site.shown).toEqual(["1,00", "1.234,50"]);
    await site.type("7,5");
    await react.show({ until: "data", max: 8 });
    await expectState("1,00", "first=1", "n=7.5", "");
    await react.openGate("data");
    await site.field().press("ArrowUp");
    await expectState("1,00", "7,51", "first=1", "n=7.51", "");
    expect(await site.field().getAttribute("aria-valuemax")).toBe("8");
  });

  test.each([
    ["sent by the server", { markup: "First" }],
    ["that follows text", { error: "First" }],
    ["that comes later", {}],
  ])("an error in markup %s changes, and goes", async (_, first) => {
    const links = () => site.page.getByRole("link").allTextContents();
    const show = (props) => react.show({ markup: "", error: "", ...props });
    await react.open("Plain", first);
    expect(await site.message()).toBe(first.markup ?? first.error ?? "");
    for (const markup of ["Second", "Third"]) {
      await show({ markup });
      expect([await site.message(), await links()]).toEqual([markup, [markup]]);
    }
    await site.type("6000\t");
    expect([await site.message(), await links()]).toEqual([expect.stringContaining("5.000"), []]);
    await show({});
    expect(await site.message()).toContain("5.000");
    await site.type("5\t");
    await show({ markup: "Fourth" });
    expect([await site.message(), await links()]).toEqual(["Fourth", ["Fourth"]]);
    await show({ error: "Text" });
    expect([await site.message(), await links()]).toEqual(["Text", []]);
    await show({});
    await expectState("5,00", "n=5", "");
  });

  test("a slot and a unit that come later stand before the text", async () => {
    await react.open("Plain", { locale: "en" });
    await site.field().focus();
    await react.show({ start: "From", format: { style: "currency", currency: "GBP" } });
    const order = await site.page
      .locator(".spinbutton-control > :not(button)")
      .evaluateAll((parts) => parts.map((part) => part.textContent || part.role || part.name));
    expect(order).toEqual(["From", "£", "spinbutton", "n"]);
    expect(await focused()).toBe("spinbutton");
  });

  test("the hook's input follows the class that its author gives it", async () => {
    await react.open("Hook");
    await site.type("6000\t");
    await expect.poll(() => site.field().getAttribute("class")).toBe("wrong");
    await expectState("6000", "n=6000", expect.stringContaining("5.000"));
    await click("Decrease Menge");
    await expect.poll(() => site.field().getAttribute("class")).toBe("right");
    await expectState("5.000,00", "n=5000", "");
  });

  test.each([false, true])(
    "Entry keeps early text, and reveals it (controlled: %s)",
    async (isControlled) => {
      const input = site.page.locator("[name=p]");
      await react.load("Password", { isControlled });
      await input.pressSequentially("sec");
      await react.hydrate();
      await press("ArrowLeft");
      await site.page.click(".spinbutton-reveal");
      expect(await input.getAttribute("type")).toBe("text");
      await site.page.keyboard.type("12");
      await site.page.click(".spinbutton-reveal");
      await site.page.click("h1");
      expect([await input.getAttribute("type"), await site.posted()]).toEqual(["password", ["p=se12c"]]);
      expect(isControlled ? await output() : (await react.logged()).at(-1)).toBe("se12c");
    },
  );

  test("the error summary takes the focus when it appears, and its link leads to the field", async () => {
    await react.open("Summary");
    await react.show({ message: "Wrong" });
    expect(await focused()).toBe("group");
    await site.page.getByRole("link", { name: "Wrong" }).click();
    expect(await focused()).toBe("spinbutton");
  });

  test("a summary that the server sent leaves the focus where the user has put it", async () => {
    await react.load("Summary", { message: "Wrong" });
    await expect.poll(focused).toBe("group");
    await site.page.focus("[name=n]");
    await react.hydrate();
    expect(await focused()).toBe("spinbutton");
  });

  test("a field follows its provider", async () => {
    await react.open("Provided", { locale: "de" });
    await expectState("1.234,5", "n=1234.5", "");
    await react.show({ locale: "en" });
    await expectState("1,234.5", "n=1234.5", "");
    expect(await site.page.locator(".spinbutton.provided[data-enhanced]").count()).toBe(1);
  });

  test("auto leaves React's field alone, and enhances the one beside it", async () => {
    await react.load(
      "Plain",
      {},
      { hasAuto: true, after: bare(undefined, { label: "Andere" }).replace('"n"', '"m"') },
    );
    await typeEarly("42");
    await site.page.click("h1");
    expect(await site.shown()).toEqual(["42", "1.234,5"]);
    await react.hydrate();
    await site.field().press("ArrowUp");
    await expectState("42,01", "1.234,5", "n=42.01", "");
  });

  describe("under react-hook-form's Controller", () => {
    test("the value goes both ways, and leaving the field marks it as touched", async () => {
      await react.open("HookForm");
      await site.type("7,5");
      expect(await output()).toBe("");
      await press("Enter");
      await expect.poll(react.logged).toEqual(["submit 7.5"]);
      await click("Fill");
      await expectState("1.000,50", "n=1000.5", "");
      expect(await output()).toBe("n");
      await click("Reset");
      await expectState("12,00", "n=12", "");
    });

    test("its error shows and brings the focus, each time", async () => {
      await react.open("HookForm");
      for (let attempt = 0; attempt < 2; attempt++) {
        await site.type("13");
        await click("Save");
        await expectState("13,00", "n=13", "Not 13");
        await expect.poll(focused).toBe("spinbutton");
      }
      await site.type("14");
      await click("Save");
      await expectState("14,00", "n=14", "");
      expect(await react.logged()).toEqual(["submit 14"]);
    });

    // Strict Mode's second run of the effects would hide a report that comes before the library listens.
    test.each([false, true])("edits made before hydration stay (no Strict Mode: %s)", async (isLax) => {
      await react.load("HookForm", { isLax, hasNote: true });
      await typeEarly("7,5");
      await site.page.fill("[name=note]", " kg");
      await site.page.click("h1");
      await react.hydrate();
      await click("Save");
      await expect.poll(react.logged).toEqual(["submit 7.5 kg"]);
      await expectState("7,50", " kg", "n=7.5", "note= kg", "");
    });

    test.each([false, true])(
      "a refused entry is not submitted as the last number (noValidate: %s)",
      async (noValidate) => {
        await react.open("HookForm", { noValidate });
        for (const text of ["1x", "6000"]) {
          await site.type(text);
          await click("Save");
          expect([await site.shown(), await react.logged(), await focused()]).toEqual([
            [text],
            [],
            "spinbutton",
          ]);
        }
        await click("Reset");
        await expectState("12,00", "n=12", "");
        await click("Save");
        await expect.poll(react.logged).toEqual(["submit 12"]);
      },
    );
  });
});

describe("a form action of React 19", () => {
  const react = useReact(site, 19);

  async function save(text, how = () => click("Save")) {
    const count = Number(await output());
    if (text) await site.type(text);
    await how();
    await expect.poll(output).toBe(String(count + 1));
    // The field finishes a reset in the next task.
    await site.page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
  }

  describe.each([
    ["a text input, by a click", { digits: 0, fallback: "text" }, undefined],
    ["a number input, by Enter", WHOLE, () => press("Enter")],
  ])("from %s", (_, sent, how) => {
    test.each([
      ["nothing", "12", "12", ""],
      ["result", "7", "13", "Not 13"],
      ["refusal", "12", "13", "Not 13"],
      ["value", "7", "13", "Not 13"],
      ["error", "12", "12", "Not 13"],
      ["markup", "12", "12", "Not 13"],
    ])("a field that is given %s", async (shows, accepted, refused, message) => {
      await react.open("Action", { ...sent, step: 1, shows });
      for (const text of ["7", "13", "13", "7", "7", "13"]) {
        await save(text, how);
        const [value, said] = text === "7" ? [accepted, ""] : [refused, message];
        expect(await state(), text).toEqual([value, `n=${value}`, said]);
      }
      expect(await react.logged()).toEqual([7, 13, 13, 7, 7, 13].map((value) => `post ${value}`));
    });

    test("the reset goes to the default that the action has just given", async () => {
      await react.open("Action", { ...sent, step: 1, shows: "defaultValue" });
      for (const text of ["7", "8", "12"]) {
        await save(text, how);
        expect(await state()).toEqual([text, `n=${text}`, ""]);
      }
    });
  });

  test("an emptied required field has no message after the reset", async () => {
    await react.open("Action", { shows: "nothing", required: true, defaultValue: null });
    await save("7", () => press("Enter"));
    await site.page.click("h1");
    expect(await state()).toEqual(["", "n=", ""]);
  });

  test("the summary of a refusal has the focus, and leads to the field", async () => {
    await react.open("Action", { shows: "refusal" });
    for (const text of ["13", ""]) {
      await save(text);
      expect(await focused()).toBe("group");
      await site.page.getByRole("link", { name: "Not 13" }).click();
      expect(await focused()).toBe("spinbutton");
    }
  });

  test("a refused entry never reaches the action", async () => {
    await react.open("Action", { shows: "result" });
    await site.type("6000");
    await press("Enter");
    await save("7");
    expect(await react.logged()).toEqual(["post 7"]);
  });

  test("validateAsync holds the action until it has answered", async () => {
    await react.open("Action", { shows: "result", asks: true });
    await site.type("7");
    await click("Save");
    await site.page.waitForSelector("[data-pending]");
    await react.openGate("ask 7", "Sold out");
    await expectState("7,00", "n=7", "Sold out");
    await site.type("8");
    await click("Save");
    await site.page.waitForSelector("[data-pending]");
    expect(await react.logged()).toEqual([]);
    await save("", () => react.openGate("ask 8"));
    expect([await react.logged(), await state()]).toEqual([["post 8"], ["8,00", "n=8", ""]]);
  });
});
