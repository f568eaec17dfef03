import { renderSpinButton } from "preact-spinbutton/ssr";
import { expect, test } from "vitest";
import {
  type Browser,
  DOWN,
  END,
  HOME,
  LEFT,
  moveTo,
  PAGE_DOWN,
  PAGE_UP,
  press,
  RIGHT,
  release,
  UP,
} from "../harness/index.ts";
import { onStage } from "./stage.ts";

const form = (attributes = "", rest = "") =>
  `<form id="sheet"><input type="range" id="slider" name="level" ${attributes}>${rest}</form>`;
const TENTHS = { lower: 0, upper: 1, stepIncrement: "0.1", pageIncrement: "0.3", value: "0.2" };

export function rangeTests(browser: Browser): void {
  const { stage, becomes } = onStage(browser);
  const bind = (options, attributes = "", rest = "") =>
    stage(
      form(attributes, rest),
      (given) => {
        window.level = logged(given);
        window.end = bindRange(slider, level);
        window.heard = [];
        sheet.oninput = sheet.onchange = ({ type }) => heard.push(`${type} ${level.exact.value}`);
        slider.focus();
      },
      options,
    );

  test("the slider follows the value, bounds, page size and step, and nothing comes back", async () => {
    await bind(TENTHS);
    const states = await browser.run(() =>
      [
        () => {},
        () => level.configure({ lower: 200, upper: 500, value: 350, stepIncrement: 50 }),
        () => (level.pageSize = 100),
        () => (level.value = "312.25"),
        () => level.configure({ lower: -9, upper: -1, pageSize: 0, stepIncrement: 0 }),
      ].map((change) => {
        change();
        slider.dispatchEvent(new Event("input"));
        return [slider.min, slider.max, slider.step, new FormData(sheet).get("level")].join(" ");
      }),
    );
    expect(states).toEqual([
      "0 1 0.1 0.2",
      "200 500 50 350",
      "200 400 50 350",
      "200 400 any 312.25",
      "-9 -1 any -1",
    ]);
    await becomes(() => [log, heard], [["350", "312.25", "-1"], []]);
  });

  test("keys move by the adjustment's increments, exactly, and the form hears each move once", async () => {
    await bind(TENTHS);
    await browser.keys(RIGHT, UP, PAGE_UP, LEFT, DOWN, PAGE_DOWN, END, UP, HOME);
    const values = ["0.3", "0.4", "0.7", "0.6", "0.5", "0.2", "1", "0"];
    await becomes(
      () => [log, heard],
      [values, values.flatMap((value) => [`input ${value}`, `change ${value}`])],
    );
  });

  test.each([
    [
      "past what a double holds",
      { lower: 0, upper: "1e17", value: "9007199254740992" },
      ["9007199254740993", "9007199254740994"],
    ],
    ["from between two steps", { lower: 0.5, upper: 9, value: 2.4 }, ["2.5", "3.5"]],
    ["to the last step in range", { lower: 0, upper: 2.5, value: 1 }, ["2"]],
  ])("Up steps %s", async (_, options, values) => {
    await bind(options);
    await browser.keys(UP, UP);
    await becomes(() => log, values);
  });

  test.each(["direction: rtl", "writing-mode: vertical-lr", "writing-mode: vertical-lr; direction: rtl"])(
    "with %s the thumb goes the way of the arrow",
    async (style) => {
      await bind({ ...TENTHS, value: 0.5 }, `style="${style}"`);
      // Some WebKit ports keep a slider horizontal, so a click finds out which way this one runs.
      const box = await browser.run(() => slider.getBoundingClientRect().toJSON());
      await browser.click({ x: box.x + box.width * 0.67, y: box.y + box.height * 0.67 });
      await browser.keys(box.height > box.width ? DOWN : RIGHT);
      await becomes(
        () => log,
        expect.toBeOneOf([
          ["0.7", "0.8"],
          ["0.3", "0.2"],
        ]),
      );
    },
  );

  test("a drag from between two steps gives exact steps, and one change event", async () => {
    await bind({ ...TENTHS, value: "0.55" }, 'style="width: 400px"');
    const { x, y } = await browser.pointOf("#slider");
    const to = (offset) => moveTo({ x: x + offset, y });
    await browser.act("pointer", to(-85), press(), to(-115), release());
    await becomes(
      () => [log, slider.value, heard],
      [["0.3", "0.2"], "0.2", ["input 0.3", "input 0.2", "change 0.2"]],
    );
  });

  test("a listener that overrules a move has the last word", async () => {
    await bind(TENTHS);
    await browser.run(() => {
      level.on("value-changed", () => level.configure({ value: Math.min(level.value, 0.3) }));
    });
    await browser.click("#slider");
    await becomes(() => [log[0], level.value, slider.value], ["0.5", 0.3, "0.3"]);
  });

  test.each([
    ["its value attribute", 'value="0.45"', "0.45"],
    ["the value that it was bound with", "", "0.2"],
  ])("a reset goes back to %s, unless it is cancelled", async (_, attribute, value) => {
    await bind(TENTHS, attribute);
    const states = await browser.run(() => {
      level.value = 0.9;
      return [false, true].map((goesAhead) => {
        sheet.onreset = () => goesAhead;
        sheet.reset();
        return [level.exact.value, slider.value];
      });
    });
    expect(states).toEqual([
      ["0.9", "0.9"],
      [value, value],
    ]);
  });

  test("a slider and a spin button share every move, and agree after a reset to different defaults", async () => {
    await bind(TENTHS, 'value="0.6"', renderSpinButton({ id: "exact", label: "Level", defaultValue: 0.2 }));
    await browser.run(() => void enhance(sheet.querySelector(".spinbutton"), { adjustment: level }));
    await browser.keys(RIGHT);
    await browser.click(".spinbutton-up");
    await becomes(() => [log, slider.value, exact.value], [["0.3", "0.4"], "0.4", "0.4"]);
    await browser.run(() => sheet.reset());
    await becomes(() => [level.exact.value, slider.value, exact.value], ["0.2", "0.2", "0.2"]);
  });

  test("a move made before the binding is kept, but not one left by another adjustment", async () => {
    await stage(form('min="0" max="1" step="0.1" value="0.2"'), () => slider.focus());
    await browser.keys(RIGHT);
    const values = await browser.run(
      (options) =>
        [new Adjustment(options), new Adjustment(options)].map((adjustment) => {
          bindRange(slider, adjustment)();
          return adjustment.exact.value;
        }),
      TENTHS,
    );
    expect(values).toEqual(["0.3", "0.2"]);
  });

  test("a default that the browser clamped to its own bounds is no move", async () => {
    await bind({ lower: 0, upper: 500, value: 350 }, 'value="350"');
    await becomes(() => [level.value, slider.value], [350, "350"]);
  });

  test("infinite bounds and wrong arguments are refused by name", async () => {
    await bind(TENTHS);
    const errors = await browser.run(() => [
      thrownBy(() => bindRange(slider, new Adjustment({ lower: 0 }))),
      thrownBy(() => (level.lower = -Infinity)),
      thrownBy(() => bindRange(document.createElement("input"), level)),
      thrownBy(() => bindRange(null, level)),
      thrownBy(() => bindRange(slider)),
      `${slider.min} ${slider.max}`,
    ]);
    expect(errors).toEqual([
      expect.stringMatching(/^RangeError: .*upper of bindRange's adjustment must be finite.*"Infinity"/),
      expect.stringMatching(/lower of bindRange's adjustment must be finite.*"-Infinity"/),
      expect.stringMatching(/input must be of type "range".*"text"/),
      expect.stringMatching(/input must be of type "range".*"null"/),
      expect.stringMatching(/adjustment must be an Adjustment.*"undefined"/),
      "0 1",
    ]);
  });

  test("once ended, it leaves a plain slider and no listener", async () => {
    await bind(TENTHS);
    const left = await browser.run(() => {
      end();
      end();
      const listeners = leftBy(() => bindRange(slider, level)());
      level.configure({ value: 5, upper: 9 });
      return listeners;
    });
    await browser.keys(RIGHT);
    expect(left).toEqual([]);
    await becomes(() => [log, slider.value, slider.max, slider.defaultValue], [["5"], "0.3", "1", ""]);
  });
}
