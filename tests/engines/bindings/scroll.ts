import { expect, test } from "vitest";
import { type Browser, DOWN, END, UP } from "../harness/index.ts";
import { onStage } from "./stage.ts";

const BOX = "overflow: auto; scrollbar-width: none; width: 200px; height: 100px";
const CONTENT = '<div style="flex: none; width: 600px; height: 1000px"></div>';
const box = (id, style = "", content = CONTENT) =>
  `<div id="${id}" tabindex="0" style="${BOX}; ${style}">${content}</div>`;
const tall = (height) => `<div style="height: ${height}px"></div>`;

export function scrollTests(browser: Browser): void {
  const { stage, becomes } = onStage(browser);
  /** Binds every box to the adjustments `across` and `down`. */
  const bind = (...boxes) =>
    stage(boxes.join(""), () => {
      Object.assign(window, { across: new Adjustment(), down: logged(), edges: [] });
      window.ends = [...document.querySelectorAll("main > div")].map((element) =>
        bindScroll(element, {
          horizontal: across,
          vertical: down,
          onEdgeReached: (edge) => edges.push(edge),
          onEdgeOvershot: (edge) => edges.push(`past ${edge}`),
        }),
      );
    });

  test("fills both adjustments at once, and follows the wheel and the value", async () => {
    await bind(box("one"));
    expect(await browser.run(() => [across.exact, down.exact])).toEqual([
      { value: "0", lower: "0", upper: "600", pageSize: "200", stepIncrement: "20", pageIncrement: "180" },
      { value: "0", lower: "0", upper: "1000", pageSize: "100", stepIncrement: "10", pageIncrement: "90" },
    ]);
    await browser.wheel("#one", 60);
    await becomes(() => down.value > 0 && down.value === one.scrollTop, true);
    const offsets = await browser.run(() => {
      across.value = 70;
      down.clampPage(500, 520);
      return [one.scrollLeft, one.scrollTop];
    });
    expect(offsets).toEqual([70, 420]);
  });

  test("follows resizes and every kind of content change", async () => {
    await bind(box("one", "position: relative; line-height: 50px; white-space: pre", tall(1000)));
    const states = await browser.run(async () => {
      const sheet = one.parentNode.appendChild(document.createElement("style"));
      const deep = Object.assign(document.createElement("div"), {
        style: "position: absolute; top: 0; width: 1px; height: 2000px",
      });
      const seen = [];
      down.value = 900;
      for (const change of [
        () => (sheet.textContent = "#one { height: 300px !important }"),
        () => one.append(Object.assign(document.createElement("div"), { id: "added" })),
        () => (sheet.textContent += "#added { height: 200px }"),
        () => one.append("one line"),
        () => one.lastChild.appendData("\nand another"),
        () => added.append(deep),
        () => (deep.style.height = "3000px"),
        () => one.replaceChildren(),
      ]) {
        change();
        await settle();
        seen.push(`${down.value} ${down.pageSize} ${down.upper}`);
      }
      return seen;
    });
    expect(states).toEqual([
      ...[1000, 1000, 1200, 1250, 1300, 2000, 3000].map((upper) => `700 300 ${upper}`),
      "0 300 300",
    ]);
  });

  test.each([
    ["direction: rtl", [-30, 40], "left bottom right top"],
    ["writing-mode: vertical-rl", [-30, 40], "left bottom right top"],
    ["writing-mode: vertical-lr; direction: rtl", [30, -40], "right top left bottom"],
    ["display: flex; flex-direction: column-reverse", [30, -40], "right top left bottom"],
    ["display: flex; flex-direction: row-reverse; direction: rtl", [30, 40], "right bottom left top"],
  ])("with %s the value counts from where scrolling starts", async (style, offsets, reached) => {
    await bind(box("one", style));
    const seen = await browser.run(async () => {
      [across.value, down.value] = [30, 40];
      const first = [one.scrollLeft, one.scrollTop];
      one.scrollTo(first[0] * 99, first[1] * 99);
      await settle();
      const values = [across.value, down.value];
      [across.value, down.value] = [0, 0];
      return [first, values, edges.join(" ")];
    });
    expect(seen).toEqual([offsets, [400, 900], reached]);
  });

  test("a page that turns right-to-left is followed", async () => {
    await bind(box("one"));
    const offset = await browser.run(async () => {
      await settle();
      document.dir = "rtl";
      across.value = 30;
      const { scrollLeft } = one;
      document.dir = "";
      return scrollLeft;
    });
    expect(offset).toBe(-30);
  });

  test.each([1, 0.3, 0.67, 1.1, 1.5])("at zoom %s fractions neither drift nor hide the end", async (zoom) => {
    const style = `zoom: ${zoom}; height: 100.4px`;
    await bind(box("one", style, tall(1000.6)), box("two", style, tall(1000.6)));
    const seen = await browser.run(async () => {
      down.value = "123.45";
      await settle();
      const fraction = [[...log], Math.abs(one.scrollTop - 123.45) < 4, one.scrollTop === two.scrollTop];
      one.scrollTop = 9999;
      await settle();
      const followed = two.scrollTop;
      two.scrollTop = 9999;
      return [fraction, log.length, down.upper - down.pageSize - down.value, two.scrollTop - followed, edges];
    });
    expect(seen).toEqual([[["123.45"], true, true], 2, 0, 0, ["bottom", "bottom"]]);
  });

  test("a smooth scroll runs to its end, and a second view follows it at once", async () => {
    await bind(box("one", "scroll-behavior: smooth"), box("two", "scroll-behavior: smooth"));
    await browser.run(() => {
      window.gaps = new Set();
      one.onscroll = () => gaps.add(Math.abs(one.scrollTop - two.scrollTop) <= 1);
      down.value = "10.3";
      one.scrollTop = 800;
    });
    await becomes(() => [down.value, one.scrollTop, two.scrollTop, [...gaps]], [800, 800, 800, [true]]);
    const values = await browser.run(() => log.map(Number));
    expect(values).toEqual(values.toSorted((a, b) => a - b));
  });

  test("the longer of two views gives the sizes, and the shorter waits at its end", async () => {
    await bind(box("one", "", tall(1000)), box("two", "", tall(400)));
    const states = await browser.run(async () => {
      const seen = [];
      for (const change of [
        () => (one.scrollTop = 700),
        () => (two.firstChild.style.height = "350px"),
        () => (two.firstChild.style.height = "600px"),
        () => (two.scrollTop = 450),
        () => ends[0](),
      ]) {
        change();
        await settle();
        seen.push(`${down.value} of ${down.upper}: ${one.scrollTop} ${two.scrollTop}`);
      }
      return [seen, log];
    });
    expect(states).toEqual([
      [
        "700 of 1000: 700 300",
        "700 of 1000: 700 250",
        "700 of 1000: 700 500",
        "450 of 1000: 450 450",
        "450 of 600: 450 450",
      ],
      ["700", "450"],
    ]);
  });

  test("a hidden view keeps the value, and shows it when it is back", async () => {
    await bind(box("one"));
    const seen = await browser.run(async () => {
      down.value = 300;
      one.hidden = true;
      await settle();
      down.value += 600;
      one.hidden = false;
      await settle();
      return [log, one.scrollTop, edges];
    });
    expect(seen).toEqual([["300", "900"], 900, []]);
  });

  test("a scroll made before the binding is kept, and a later view joins it", async () => {
    const seen = await stage(box("one") + box("two"), () => {
      const vertical = new Adjustment();
      one.scrollTop = 250;
      two.scrollTop = 10;
      for (const element of [one, two]) bindScroll(element, { vertical });
      return [vertical.value, one.scrollTop, two.scrollTop];
    });
    expect(seen).toEqual([250, 250, 250]);
  });

  test("a listener that overrules a scroll has the last word", async () => {
    await bind(box("one"), box("two"));
    await browser.run(() => {
      down.on("value-changed", () => down.configure({ value: Math.min(down.value, 200) }));
      one.scrollTop = 900;
    });
    await becomes(() => [log, one.scrollTop, two.scrollTop], [["900", "200"], 200, 200]);
  });

  test("the page itself can be bound", async () => {
    await stage(tall(5000), () => {
      window.down = new Adjustment({ value: 100 });
      bindScroll(document.scrollingElement, { vertical: down });
      scrollBy(0, 50);
    });
    await becomes(() => [down.value, down.pageSize === innerHeight], [150, true]);
  });

  test("keys reach an edge once, and only a further push overshoots", async () => {
    await bind(box("one"));
    await browser.run(() => one.focus());
    await browser.keys(UP, END);
    await becomes(() => edges, ["past top", "bottom"]);
    await browser.keys(DOWN);
    await becomes(() => edges, ["past top", "bottom", "past bottom"]);
  });

  test("a wheel overshoots at an edge, but not on its way there or while an inner element takes it", async () => {
    await bind(box("one", "", box("inner") + tall(500)));
    await browser.run(() => {
      inner.scrollTop = 800;
      return settle();
    });
    await browser.wheel("#one", -40);
    await becomes(() => [inner.scrollTop < 800, edges], [true, []]);
    await browser.run(() => {
      inner.remove();
      one.scrollTop = 20;
      return settle();
    });
    // WebKit's driver sends only what a delta adds to the one before.
    await browser.wheel("#one", -100);
    await becomes(() => edges, ["top"]);
    await browser.wheel("#one", -200);
    await becomes(() => edges, ["top", "past top"]);
  });

  test("a gesture of many events overshoots once, and zooming never does", async () => {
    await bind(box("one"), box("two", "", "fits"));
    const seen = await browser.run(() => {
      const wheel = (element, timeStamp, init) =>
        element.dispatchEvent(
          Object.defineProperty(new WheelEvent("wheel", init), "timeStamp", { value: timeStamp }),
        );
      // WebDriver has no touch in Firefox or WebKit on a desktop.
      const touch = (type, ...ys) =>
        one.dispatchEvent(
          Object.assign(new Event(type), { touches: ys.map((clientY) => ({ clientX: 0, clientY })) }),
        );
      return [
        () => [0, 100, 200, 300].map((time) => wheel(one, time, { deltaY: -5 })),
        () => wheel(one, 1000, { deltaY: -5, shiftKey: true }),
        () => wheel(one, 2000, { deltaY: -5, ctrlKey: true }),
        () => wheel(two, 3000, { deltaY: -5 }),
        () => [touch("touchstart", 0), touch("touchmove", 5)],
        () => [touch("touchmove", 30), touch("touchmove", 60)],
        () => [touch("touchstart", 0, 9), touch("touchmove", 50, 9)],
      ].map((gesture) => {
        gesture();
        return edges.splice(0).join();
      });
    });
    expect(seen).toEqual(["past top", "past left", "", "", "", "past top", ""]);
  });

  test("wrong arguments are refused by name", async () => {
    const errors = await stage(box("one"), () => [
      thrownBy(() => bindScroll(null, {})),
      thrownBy(() => bindScroll(window, {})),
      thrownBy(() => bindScroll(one, { vertical: 5 })),
    ]);
    expect(errors).toEqual([
      expect.stringMatching(/element must be an element.*"null"/),
      expect.stringMatching(/element must be an element.*Window/),
      expect.stringMatching(/vertical must be an Adjustment.*"5"/),
    ]);
  });

  test("once ended, it leaves no listener or observer", async () => {
    await bind(box("one"));
    const seen = await browser.run(async () => {
      ends[0]();
      ends[0]();
      const left = leftBy(() => bindScroll(one, { vertical: down, onEdgeOvershot() {} })());
      down.value = 50;
      const unmoved = one.scrollTop;
      one.scrollTop = 900;
      one.style.height = "50px";
      await settle();
      return [left, unmoved, down.value, down.pageSize, edges, leftBy(() => bindScroll(one, {})).length > 0];
    });
    expect(seen).toEqual([[], 0, 50, 100, [], true]);
  });
}
