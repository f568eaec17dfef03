import { describe, expect, test, vi } from "vitest";
import { Adjustment, createCodec, SpinModel } from "../core.ts";

function create(range = {}, options = {}) {
  return new SpinModel({
    adjustment: new Adjustment({ value: 5, lower: 0, upper: 100, ...range }),
    ...options,
  });
}

function enter(model, text) {
  model.text = text;
  model.update();
  return [model.exact, model.text, model.error];
}

describe("the entry", () => {
  test.each([
    ["150", ["150", "150", "too-high"]],
    ["-1", ["-1", "-1", "too-low"]],
    ["2.50", ["2.5", "2.50", "off-step"]],
    ["12abc", [null, "12abc", "not-a-number"]],
    [" ", [null, "", null]],
  ])("%j is kept and never reaches the adjustment", (text, expected) => {
    const model = create();
    expect(enter(model, text)).toEqual(expected);
    expect(model.adjustment.value).toBe(5);
  });

  test("a draft is not the value until it is committed", () => {
    const model = create();
    model.text = "+007.";
    expect(model.value).toBe(5);
    model.update();
    expect([model.text, model.adjustment.value]).toEqual(["7", 7]);
  });

  test("a value assigned to the adjustment replaces it, even the value that it had", () => {
    const model = create();
    enter(model, "abc");
    model.adjustment.value = 5;
    expect([model.text, model.error]).toEqual(["5", null]);
  });

  test("a refit does not replace it under report, and wider bounds make it valid again", () => {
    const model = create();
    model.setRange(0, 3);
    expect([model.value, model.error, model.adjustment.value]).toEqual([5, "too-high", 3]);
    model.setRange(0, 9);
    expect([model.value, model.error, model.adjustment.value]).toEqual([5, null, 5]);
  });

  test("a refit does not fill an empty field under clamp", () => {
    const model = create({}, { outOfRange: "clamp" });
    model.value = null;
    model.setRange(10, 20);
    expect(model.value).toBeNull();
  });
});

test.each([
  [{ outOfRange: "clamp" }, "150", "100"],
  [{ outOfRange: "revert" }, "150", "5"],
  [{ outOfRange: "revert" }, "junk", "5"],
  [{ offStep: "snap" }, "2.5", "3"],
  [{ offStep: "allow" }, "2.5", "2.5"],
])("under %j, %s becomes %s", (options, text, exact) => {
  expect(enter(create({}, options), text)).toEqual([exact, exact, null]);
});

describe("digits", () => {
  test("are hidden only under snap and allow", () => {
    const texts = ["report", "allow"].map(
      (offStep) => create({ value: "1.26" }, { digits: 1, offStep }).text,
    );
    expect(texts).toEqual(["1.26", "1.3"]);
  });

  test("update keeps extra typed digits once, as GTK does", () => {
    const model = create({}, { digits: 1, offStep: "allow" });
    expect(enter(model, "1.26")).toEqual(["1.26", "1.3", null]);
    model.update();
    expect(model.exact).toBe("1.3");
  });

  test("pad a codec's text, and can change", () => {
    const model = create({ value: 7 }, { digits: 2, codec: createCodec("de") });
    expect(model.text).toBe("7,00");
    model.digits = 1;
    expect(model.text).toBe("7,0");
    expect(() => Object.assign(model, { digits: 21 })).toThrow(RangeError);
  });
});

describe("spin", () => {
  test.each([
    { range: { stepIncrement: "0.1" }, from: "0.2", go: "stepForward", to: "0.3" },
    { range: { upper: Infinity }, from: "9007199254740993", go: "stepForward", to: "9007199254740994" },
    { from: "2.5", go: "stepForward", to: "3" },
    { from: "2.5", go: "stepBackward", to: "2" },
    { from: "2.5", go: "stepForward", options: { offStep: "allow" }, to: "3.5" },
    { range: { upper: 7, stepIncrement: 3 }, from: "6", go: "stepForward", to: "6" },
    { range: { upper: 7, stepIncrement: 3 }, from: "0", go: "end", to: "6" },
    {
      range: { upper: 7, stepIncrement: 3 },
      from: "6",
      go: "stepForward",
      options: { offStep: "allow" },
      to: "7",
    },
    { range: { lower: "0.5", stepIncrement: 2 }, from: "1", go: "stepForward", to: "2.5" },
    { range: { stepIncrement: 500 }, from: "0", go: "stepForward", to: "0" },
    { range: { lower: -Infinity, upper: -2 }, from: null, go: "stepForward", to: "-2" },
    { range: { lower: 7 }, from: null, go: "stepBackward", to: "7" },
    { from: "150", go: "stepForward", to: "150" },
    { from: "150", go: "stepBackward", to: "100" },
    { from: "95", go: "pageForward", to: "100" },
    { from: "5", go: "pageBackward", to: "0" },
    { from: "5", go: "home", to: "0" },
    { from: "5", go: "userDefined", by: -2, to: "3" },
    { from: "5", go: "stepBackward", by: -2, to: "3" },
    { range: { upper: Infinity }, from: "5", go: "end", to: "5" },
    { range: { upper: Infinity }, from: "0", go: "stepBackward", options: { wrap: true }, to: "0" },
  ])("$go from $from gives $to (case %#)", ({ range, options, from, go, by, to }) => {
    const model = create(range, options);
    model.value = from;
    model.spin(go, by);
    expect(model.exact).toBe(to);
  });

  test("lands on the bound before it wraps, then signals in GTK's order", () => {
    const model = create({ value: 98, stepIncrement: 5 }, { wrap: true, offStep: "allow" });
    const log = [];
    model.on("value-changed", () => log.push(model.value));
    model.on("wrapped", (way) => log.push(`wrapped ${way}`));
    for (let count = 0; count < 3; count++) model.spin("stepForward");
    expect(log).toEqual([100, 0, "wrapped 1", 5]);
  });

  test("names a direction that does not exist", () => {
    expect(() => create().spin("sideways")).toThrow(/direction.*sideways/);
  });
});

test.each([
  ["0.25", 1, 2.5],
  ["0.001", 3, 0.01],
  ["1.2", 0, 12],
])("withRange and a step of %s", (step, digits, page) => {
  const model = SpinModel.withRange(-1, 50, step);
  expect([model.value, model.digits, model.adjustment.pageIncrement]).toEqual([-1, digits, page]);
});

test("withRange refuses crossed bounds and a zero step", () => {
  expect(() => SpinModel.withRange(2, 1, 1)).toThrow(/min/);
  expect(() => SpinModel.withRange(1, 2, 0)).toThrow(/step/);
});

test("models on one adjustment follow each other once, until destroyed", () => {
  const first = create();
  const second = new SpinModel({ adjustment: first.adjustment });
  const [heardFirst, heardSecond] = [vi.fn(), vi.fn()];
  first.on("value-changed", heardFirst);
  second.on("value-changed", heardSecond);
  first.spin("stepForward");
  expect([second.value, heardFirst.mock.calls.length, heardSecond.mock.calls.length]).toEqual([6, 1, 1]);
  second.destroy();
  first.spin("stepForward");
  expect(second.value).toBe(6);
});

test("an adjustment's listener may alter the value or throw, and the model stays whole", () => {
  const model = create();
  const seen = [];
  model.adjustment.on("value-changed", () => {
    if (model.value === 6) model.adjustment.value = 10;
    else throw new Error("faulty");
  });
  model.on("value-changed", () => seen.push(model.value));
  expect(() => model.spin("stepForward")).toThrow("faulty");
  expect([model.text, model.adjustment.value, seen.at(-1)]).toEqual(["10", 10, 10]);
});

test("a move commits the text first, as in a field", () => {
  const model = create({ value: 20 });
  model.text = "7";
  model.spin("stepForward");
  expect([model.exact, model.text]).toEqual(["8", "8"]);
});
