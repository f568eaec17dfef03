import { describe, expect, test } from "vitest";
import { bare, script, useSite } from "./site.ts";

const site = useSite();
const run = (code) => site.page.evaluate(code);
const enhancedCount = () => site.page.locator("[data-enhanced]").count();
const FAR = '<p style="height:9000px"></p>';

test.each([
  [undefined, 50],
  ["eager", 60],
  ["visible", 0],
])(
  "with activation %s, %i of 60 distant fields are taken over, and all by enhance",
  async (activation, count) => {
    const json = JSON.stringify({ activation });
    const fields = Array.from({ length: 60 }, (_, index) => bare(undefined, { id: `q${index}`, json }));
    await site.open(`${FAR}${fields.join("")}<script>
    addEventListener("DOMContentLoaded", () => (atOnce = document.querySelectorAll("[data-enhanced]").length))</script>`);
    expect([await run("atOnce"), await enhancedCount()]).toEqual([count, count]);
    await run(() => {
      for (const root of document.querySelectorAll("[data-spinbutton]")) spinButton.enhance(root);
    });
    expect(await enhancedCount()).toBe(60);
  },
);

test("enhance alone never waits", async () => {
  await site.open(FAR + bare(undefined, { json: '{"activation":"visible"}' }), { head: script("dom") });
  await run(() => void dom.enhance(document.querySelector("[data-spinbutton]")));
  expect(await enhancedCount()).toBe(1);
});

test("a field inside a scrolling box is taken over before it comes into view there", async () => {
  const field = bare(undefined, { json: '{"activation":"visible"}' });
  await site.open(`<div id="box" style="height:200px;overflow:auto">${FAR}${field}</div>`);
  await run("box.scrollTop = 9000 - 200 - 20");
  await expect.poll(enhancedCount).toBe(1);
});

const typeOver = async (keys) => {
  await site.page.keyboard.press("Control+a");
  await site.page.keyboard.type(keys);
};
const tabIn = async () => {
  await site.page.focus("#send");
  await site.page.keyboard.press("Tab");
};
/** Holds back news of the viewport until `look()`, so that nothing but the case itself ends the wait. */
const LATE_VIEWPORT = `<script>
  const looked = new Promise((resolve) => (window.look = resolve));
  IntersectionObserver = class extends IntersectionObserver {
    constructor(hear, options) { super((entries) => looked.then(() => hear(entries)), options); }
  }</script>`;

/** As the browser restores a value, or as a testing library writes one: past the field's own setter. */
const writeUnheard = (text) =>
  run(`void Reflect.set(HTMLInputElement.prototype, "value", "${text}", form.n)`);

const CASES = {
  Tab: async () => {
    await tabIn();
    await site.page.keyboard.type("2.000,5");
  },
  "a click": async () => {
    await run("root.scrollIntoView()");
    const { x, y } = await site.page.locator("#qty").boundingBox();
    await site.page.mouse.click(x + 8, y + 8);
    await typeOver("2.000,5");
  },
  "a click on the label": async () => {
    await site.page.click("label");
    await typeOver("12x");
  },
  printing: async () => {
    await site.page.pdf();
    return site.shown();
  },
  "a reset": () => run('form.n.value = "7"; form.reset(); new Promise(setTimeout)'),
  "a submit": async () => {
    await site.page.click("#send");
    await expect.poll(() => site.requests).toHaveLength(1);
    return site.requests.splice(0);
  },
  "form.submit()": async () => {
    await run("form.submit()");
    await expect.poll(() => site.requests).toHaveLength(1);
    return site.requests.splice(0);
  },
  FormData: () => site.posted(),
  "a read of form.elements": () => run("[form.elements.n.value, form.elements.n.valueAsNumber]"),
  "a write to form.elements": () => run('form.elements.n.value = "2.125"; form.checkValidity()'),
  "an unheard write and undo": async () => {
    await writeUnheard("7");
    await tabIn();
    await site.page.keyboard.press("Control+z");
  },
  "an unheard write and typing": async () => {
    await writeUnheard("7");
    await tabIn();
    await site.page.keyboard.type("2.000,5");
  },
  "another lang": () => run('document.documentElement.lang = "en"'),
  "another locale": () =>
    run('root.dataset.spinbutton = root.dataset.spinbutton.replace("{", \'{"locale":"en",\'); undefined'),
  "a lower bound": async () => {
    await run('root.dataset.spinbutton = root.dataset.spinbutton.replace("{", \'{"max":"2",\')');
    expect(await run("form.checkValidity()")).toBe(false);
  },
  "a morph": () => run('Idiomorph.morph(root, sent.replace("1234", "4321")).length'),
  Back: async () => {
    await tabIn();
    await site.page.keyboard.type("2.000,5");
    await site.leaveAndReturn();
    return site.posted();
  },
};

/** What a page's script does to the markup, and what must then hold. */
const MARKUP_CASES = {
  "a step": ["Object.assign(qty, { min: 0, step: 2 })", "!form.checkValidity()"],
  "a step, after an unheard write": [
    'Reflect.set(HTMLInputElement.prototype, "value", "7", form.n); Object.assign(qty, { min: 0, step: 2 })',
    "!form.checkValidity()",
  ],
  "a message": [
    'note.innerHTML = "<b>Sold out</b>"',
    'qty.ariaInvalid === "true" && note.innerHTML === "<b>Sold out</b>"',
  ],
  "a morph with a message": [
    'Idiomorph.morph(root, sent.replace("></p>", ">Sold out</p>"))',
    'qty.ariaInvalid === "true" && note.textContent === "Sold out"',
  ],
  "a name and a placeholder": [
    'Object.assign(qty, { ariaLabel: "Crates", placeholder: "0" })',
    'qty.ariaLabel === "Crates" && qty.placeholder === "0"',
  ],
};

describe.each(["eager", "visible"])(
  "with activation %s, a distant field keeps what the page gives it:",
  (activation) => {
    test.each(Object.entries(MARKUP_CASES))("%s", async (_, [change, outcome]) => {
      const field = bare('value="5"', { json: JSON.stringify({ activation }) })
        .replace("<div", '<div id="root"')
        .replace("</div>", '<p id="note" class="spinbutton-error"></p></div>');
      await site.open(
        `<script>sent = ${JSON.stringify(field)}</script><form id="form">${FAR}${field}</form>`,
        {
          head: script("idiomorph") + script("auto"),
        },
      );
      expect(await enhancedCount()).toBe(activation === "eager" ? 1 : 0);
      await run(`${change}; root.scrollIntoView()`);
      await site.page.waitForSelector("[data-enhanced]");
      expect(await run(outcome)).toBe(true);
    });
  },
);

const CLAMPED = '"max":"9000","outOfRange":"clamp",';
const CLAMPED_CASES = {
  "an unheard write above the maximum": () => writeUnheard("99999"),
  "a lower maximum that is reported": async () => {
    await run('root.dataset.spinbutton = root.dataset.spinbutton.replace(/9000.*clamp/, "2"); undefined');
    expect(await run("form.checkValidity()")).toBe(false);
  },
  "a write above the maximum, with events": async () => {
    await writeUnheard("99999");
    await run('form.n.dispatchEvent(new Event("input", { bubbles: true }))');
  },
};

describe.each([
  ["a number input", '"digits":"3"', 'type="number" step="any" value="1234.5"'],
  ["a text input", '"fallback":"text"', 'type="text" value="1234,5"'],
])("%s that waits ends as one that does not, after", (_, options, attributes) => {
  async function outcomeOf(activation, act, bounds = "") {
    const field = `<div id="root" data-spinbutton='{"activation":"${activation}",${bounds}${options}}'>
      <label for="qty">Menge</label><input id="qty" name="n" ${attributes}></div>`;
    site.routes["/send"] = () => "";
    await site.open(
      `<iframe name="answer" hidden></iframe><script>sent = ${JSON.stringify(field)}</script>
      <form id="form" action="/send" target="answer"><button id="send">Send</button>${FAR}${field}</form>`,
      {
        head: `${LATE_VIEWPORT}${script("idiomorph")}${script("auto")}`,
      },
    );
    expect(await enhancedCount()).toBe(activation === "eager" ? 1 : 0);
    const outcome = [await act(), await site.posted(), await run("form.checkValidity()")];
    await run("root.scrollIntoView(); look()");
    await site.page.waitForSelector("[data-enhanced]");
    return [...outcome, await site.shown(), await site.posted(), await site.message()];
  }

  test.each(Object.entries(CASES))("%s", async (_, act) => {
    expect(await outcomeOf("visible", act)).toEqual(await outcomeOf("eager", act));
  });

  test.each(Object.entries(CLAMPED_CASES))("%s", async (_, act) => {
    expect(await outcomeOf("visible", act, CLAMPED)).toEqual(await outcomeOf("eager", act, CLAMPED));
  });
});

test("after Back, text that a number input cannot hold is refused although its field is far away", async () => {
  const field = `<div data-spinbutton='{"activation":"visible"}'><input type="number" name="n" aria-label="Menge"></div>`;
  await site.open(`<form id="form"><button id="send">Send</button>${FAR}${field}</form>`, {
    head: `${LATE_VIEWPORT}${script("auto")}`,
  });
  await tabIn();
  await site.page.keyboard.type("12x");
  await site.leaveAndReturn();
  expect([await run("form.checkValidity()"), await site.posted()]).toEqual([false, ["n=invalid:12x"]]);
});
