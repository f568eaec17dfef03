// @vitest-environment jsdom
import { afterEach, describe, expect, test, vi } from "vitest";
import { auditElement } from "../../src/audit/index.ts";
import { BROKEN_FIELDS, BROKEN_STEPPERS, SOUND_COUNTERS } from "./counters.ts";
import { enhanceCounters } from "./fixtures/counter.js";
import { enhanceAll } from "./fixtures/widget.js";
import { BROKEN, markupOf, SOUND } from "./widgets.ts";

const NEED_A_BROWSER = ["focus-visible", "color-contrast", "no-js-fallback", "static-value-now"];

function render(html) {
  document.body.innerHTML = html;
  enhanceAll(document);
  enhanceCounters(document);
  return document.body;
}

/** Disabled fields are only looked at, which is all that these tests need. */
async function fieldsIn(html, options) {
  const report = await auditElement(render(`<fieldset disabled>${html}</fieldset>`), {
    allowEmpty: true,
    ...options,
  });
  return report.pages[0].fields.map(({ field }) => field);
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("it catches each fault that needs no browser, and names the rules that do", {
  timeout: 180_000,
  tags: "slow",
}, async () => {
  const widgets = BROKEN.filter(({ rule }) => !NEED_A_BROWSER.includes(rule));
  const { findings, notJudged } = await auditElement(render(markupOf(widgets)), { strict: false });
  expect(findings.map(({ field, rule }) => [field, rule])).toEqual(
    widgets.map(({ name, rule }) => [name, rule]),
  );
  expect(notJudged.filter(({ selector }) => !selector).map(({ rule }) => rule)).toEqual(
    expect.arrayContaining(NEED_A_BROWSER),
  );
});

test("sound widgets come out clean, with their values put back", async () => {
  const values = () => [...document.querySelectorAll("input")].map(({ value }) => value);
  render(markupOf(SOUND.filter(({ name }) => /^(native|native-required|wraps|euro|clock)$/.test(name))));
  const before = values();
  expect((await auditElement(document.body)).findings).toEqual([]);
  expect(values()).toEqual(before);
});

test("it clicks, types marks and turns the wheel", async () => {
  const chosen = /^(swapped|submits|forgets-interval|drops-comma|lost-form|wheel|repeats)$/;
  const widgets = [...BROKEN_STEPPERS, ...BROKEN_FIELDS, ...SOUND_COUNTERS].filter(({ name }) =>
    chosen.test(name),
  );
  const { findings } = await auditElement(render(`<form>${markupOf(widgets)}</form>`));
  expect(findings.map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`)).toEqual(
    widgets.flatMap(({ found }) => found.map((pattern) => expect.stringMatching(pattern))),
  );
});

test("Tab follows tabindex, and passes over what is inert", async () => {
  const visited = [];
  const page = render(`<button id="first" tabindex="1"></button><button id="last"></button>
    <input type="number" aria-label="X" tabindex="2"><div inert><button tabindex="3"></button></div>`);
  for (const button of page.querySelectorAll("button")) button.onfocus = () => visited.push(button.id);
  expect(
    (await auditElement(page.querySelector("input"), { disable: ["tabindex", "button-name"] })).findings,
  ).toEqual([]);
  expect(visited).toEqual(["first", "last"]);
});

test("it takes the input itself, works under fake timers, and lets no write out", async () => {
  const fetch = vi.fn(async () => {});
  vi.stubGlobal("fetch", fetch);
  vi.useFakeTimers();
  const input = render('<input type="number" aria-label="Seats" value="2">').firstChild;
  input.oninput = () => globalThis.fetch("/save", { method: "POST" }).catch(() => {});
  const report = await auditElement(input);
  expect([report.findings, report.pages[0].blocked]).toEqual([[], ["POST /save"]]);
  expect(fetch).not.toHaveBeenCalled();
  expect(globalThis.fetch).toBe(fetch);
});

test.each([
  ["only counts its own steps", 100, (_, own) => own],
  ["reads typed text only when it steps", 5000, (input) => Number(input.value)],
])("a far bound is reached in a field that %s", async (_, max, current) => {
  const input = render(
    `<input role="spinbutton" aria-label="X" value="5" aria-valuenow="5" aria-valuemax="${max}">`,
  ).firstChild;
  input.onkeydown = ({ key }) => {
    const steps = { ArrowUp: 1, ArrowDown: -1 }[key];
    if (!steps) return;
    input.value = current(input, Number(input.getAttribute("aria-valuenow"))) + steps;
    input.setAttribute("aria-valuenow", input.value);
  };
  const { findings } = await auditElement(input);
  expect(findings).toContainEqual(expect.objectContaining({ rule: "range-respected", state: "at-max" }));
});

describe("finding fields", () => {
  const text = (attributes, down, up) =>
    `<div>${down}<input name="x" aria-label="X" ${attributes}>${up}</div>`;
  const button = (label, content = "") => `<button aria-label="${label}">${content}</button>`;

  test.each([
    ["signs", text('value="1"', "<button>\u2212</button>", "<button>+</button>")],
    ["labels", text("", button("Decrease"), button("Increase"))],
    ["shop wording", text('value="2"', button("Remove one"), button("Add one"))],
    ["class names", text('value="3 kg"', '<span class="qty-minus"></span>', '<span class="qtyPlus"></span>')],
    ["aria-controls", text('id="x"', ...Array(2).fill('<button aria-controls="x">増減</button>'))],
    ["a role around an input", '<div role="spinbutton" aria-label="X"><input name="x" type="number"></div>'],
    [
      "a hidden text carrier",
      '<p><input role="spinbutton" value="1x"><input name="x" value="invalid:1x" hidden></p>',
    ],
    ["Arabic digits", '<p><input role="spinbutton" value="١٢"><input name="x" type="hidden" value="12"></p>'],
    [
      "a hidden carrier",
      '<p><input role="spinbutton"><input name="x" type="number" style="display:none"></p>',
    ],
    [
      "a hidden input among others",
      '<p><input type="hidden" name="id" value="42"><input role="spinbutton" value="1.234,50 €"></p><input type="hidden" name="x" value="1234.5">',
    ],
  ])("one field by %s", async (_, html) => {
    expect(await fieldsIn(html)).toEqual(["x"]);
  });

  test.each([
    ["a plain text field", text('inputmode="numeric"', "", "<button>Go</button>")],
    ["a list editor", text("", button("Remove tag", "-"), button("Add tag", "+"))],
    ["a sortable row", text('value="12"', button("Move down"), button("Move up"))],
    ["words between signs", text('value="Apples"', "<button>-</button>", "<button>+</button>")],
    ["a hidden field", '<div hidden><input type="number"></div>'],
    ["an inert field", '<div inert><input type="number"></div>'],
    ["a field behind a dialog", '<input type="number"><div role="dialog" aria-modal="true"></div>'],
  ])("none in %s", async (_, html) => {
    expect(await fieldsIn(html)).toEqual([]);
  });

  test("include and exclude take the field or anything around it", async () => {
    const html =
      '<p id="in"><input type="number" name="a"><input type="number" name="b"></p><input type="number" name="c">';
    expect(await fieldsIn(html, { include: "#in", exclude: ["[name=b]"] })).toEqual(["a"]);
  });

  test("sample keeps the first of each column, and any field that is built differently", async () => {
    const row = (item, extra = "") =>
      `<tr><td><input type="number" name="${item}-count" ${extra}><td><input type="number" name="${item}-price">`;
    const html = `<table>${row("fig")}${row("pear")}${row("plum", "required")}</table>`;
    expect(await fieldsIn(html, { sample: 1 })).toEqual(["fig-count", "fig-price", "plum-count"]);
  });
});

test("disable turns off a rule of either kind", async () => {
  const html = '<div role="spinbutton" aria-valuenow="1">1</div>';
  const rules = async (disable) =>
    (await auditElement(render(html), { disable })).findings.map(({ rule }) => rule);
  expect(await rules("keyboard-step")).toEqual(["aria-input-field-name"]);
  expect(await rules(["aria-input-field-name"])).toEqual(["keyboard-step"]);
});

test.each([
  [{ disable: "keybord-step" }, 'Cannot disable "keybord-step"'],
  [{ include: "a[" }, '"a[" is not a CSS selector.'],
  [{ include: "#nothing" }, "No spin button found that the include and exclude selectors let through."],
  [{ sample: 0 }, "sample must be a whole number"],
  [{ timeout: -1 }, "timeout must be a positive number"],
])("%j is refused", async (options, message) => {
  await expect(auditElement(render('<input type="number">'), options)).rejects.toThrow(message);
});

test("an element is audited when its own document lies in a frame", async () => {
  const { body } = render("<iframe></iframe>").firstChild.contentDocument;
  body.innerHTML = '<input type="number" name="a" disabled>';
  expect((await auditElement(body)).findings).toMatchObject([{ rule: "label", selector: 'input[name="a"]' }]);
});

test("an element outside a document is refused", async () => {
  await expect(auditElement(document.createElement("input"))).rejects.toThrow("attached to a document");
});
