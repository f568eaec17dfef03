import { describe, expect, test } from "vitest";
import { BROWSERS_OWN, faultsOf, useAudit } from "./browser.ts";
import { BROKEN_STEPPERS, counter } from "./counters.ts";
import { serve } from "./server.ts";
import { pageOf } from "./widgets.ts";

const audit = useAudit();
/** Disabled fields are only looked at, which is quick. */
const locked = (name, attributes = `aria-label="${name}"`) =>
  `<p><input type="number" name="${name}" disabled ${attributes}></p>`;
const unlabelled = (name) => locked(name, "");
const pale = (name) =>
  `<p><label style="color: #bbb">${name} <input type="number" name="${name}" readonly></label></p>`;
const GAP = '<div style="height: 2500px"></div>';
const unexamined = ({ notJudged }) =>
  notJudged.filter(({ rule }) => rule === "all").map(({ selector }) => selector);
const onSight = (
  id,
  action,
) => `<script>new IntersectionObserver(([{ isIntersecting, target }], observer) => {
  if (isIntersecting) { observer.disconnect(); ${action} } }).observe(document.getElementById("${id}"))</script>`;

describe.concurrent("frames", () => {
  const html = `${locked("top")}<iframe id="cart" title="Cart" src="/cart" style="width: 600px; height: 400px; padding: 40px"></iframe>`;
  const routes = {
    "/cart": pageOf(`${unlabelled("top")}${counter("sound")}${BROKEN_STEPPERS[1].html}
      <iframe id="deep" title="Deep" srcdoc='${unlabelled("deep")}'></iframe>`),
  };

  test("their fields are operated, and their selectors find them", async () => {
    const report = await audit(html, { routes });
    expect(report.findings.map(({ field, rule, frame }) => [field, rule, frame])).toEqual([
      ["top", "label", "#cart"],
      ["dead-down", "stepper-works", "#cart"],
      ["deep", "label", "#cart >> internal:control=enter-frame >> #deep"],
    ]);
    expect(await report.page.locator(report.findings[2].selector).getAttribute("name")).toBe("deep");
  });

  test("without strict their fields are listed", async () => {
    const report = await audit(html, { routes, strict: false });
    expect([report.findings, unexamined(report).length]).toEqual([[], 4]);
  });

  test("a page whose only fields are in frames points to --no-strict", async () => {
    await expect(audit(html.replace(locked("top"), ""), { routes, strict: false })).rejects.toThrow(
      /No spin button found.*--no-strict/,
    );
  });

  test("one of another origin is listed, and one that is excluded is not", async () => {
    const other = await serve({ "/": unlabelled("a") });
    const frames = ["pay", "ad"].map((id) => `<iframe id="${id}" title="${id}" src="${other.url}"></iframe>`);
    const report = await audit(locked("top") + frames.join(""), { exclude: "#ad" }).finally(other.close);
    expect([report.findings, unexamined(report)]).toEqual([[], ["#pay"]]);
  });
});

describe.concurrent("fields that appear on scrolling", () => {
  const routes = { "/more": unlabelled("fetched"), "/lazy": unlabelled("framed") };
  const html = `${locked("top")}${GAP}<div id="a">.</div>${GAP}<div id="b" style="visibility: hidden">${unlabelled("revealed")}</div>
    <div style="height: 200px; overflow: auto">${GAP}<div id="c">.</div></div>${GAP}${GAP}<iframe title="Lazy" loading="lazy" src="/lazy"></iframe>
    ${onSight("a", 'fetch("/more").then((answer) => answer.text()).then((html) => (target.innerHTML = html))')}
    ${onSight("b", 'target.style.visibility = "visible"')}
    ${onSight("c", `setTimeout(() => (target.innerHTML = '${unlabelled("inner")}'), 300)`)}`;

  test("are audited", async () => {
    const report = await audit(html, { routes });
    expect(faultsOf(report).sort()).toEqual([
      "fetched: label",
      "framed: label",
      "inner: label",
      "revealed: label",
    ]);
  });

  test("are listed without strict", async () => {
    const report = await audit(html, { routes, strict: false });
    expect([report.findings, unexamined(report).length]).toEqual([[], 4]);
  });

  /** A field that the page's last screen asks for. */
  const last = (action) => `${locked("top")}${GAP}<div id="a">.</div>${onSight("a", action)}`;
  const FETCH = 'fetch("/slow").then((answer) => answer.text()).then((html) => (target.innerHTML = html))';

  test("are audited although the server is slow", async () => {
    const slow = (_, response) => setTimeout(() => response.end(unlabelled("slow")), 2500);
    expect(faultsOf(await audit(last(FETCH), { routes: { "/slow": slow } }))).toEqual(["slow: label"]);
  });

  test("are audited although the screens before have used up the audit's patience", async () => {
    const stalling = `${GAP.repeat(2)}<script>onscroll = () => setInterval(() => {}, 500)</script>`;
    const late = last(`setTimeout(() => (target.innerHTML = '${unlabelled("late")}'), 1000)`);
    expect(faultsOf(await audit(stalling + late))).toEqual(["late: label"]);
  });

  test("are not passed over in silence if the server never answers", async () => {
    const { notJudged } = await audit(last(FETCH), { routes: { "/slow": () => {} } });
    expect(notJudged).toContainEqual(
      expect.objectContaining({ rule: "all", reason: expect.stringContaining("still loading") }),
    );
  });

  test("are found again in a list that drops what is out of view", async () => {
    const report = await audit(
      `<div id="rows">${["a", "b"].map((name) => `<div data-name="${name}" style="height: 60px; margin-bottom: 1500px"></div>`).join("")}</div>
      <script>for (const row of document.getElementById("rows").children) new IntersectionObserver(([{ isIntersecting }]) => {
        row.innerHTML = isIntersecting ? '<input type="number" disabled name="' + row.dataset.name + '">' : "";
      }).observe(row)</script>`,
    );
    expect(faultsOf(report)).toEqual(["a: label", "b: label"]);
  });

  test("are followed when a script takes them over as they come into view", async () => {
    const takeOver = `const input = target.querySelector("input");
      input.insertAdjacentHTML("afterend", '<input type="number" name="late" value="5" hidden>');
      input.removeAttribute("name");`;
    const report = await audit(
      `${locked("top")}${GAP}<p id="a"><input type="number" name="late" value="5" aria-label="Late"></p>${onSight("a", takeOver)}`,
      { strict: false },
    );
    expect(faultsOf(report)).toEqual(["late: value-posted"]);
    expect(await report.page.locator(report.findings[0].selector).isVisible()).toBe(true);
  });

  test("an endless feed is cut short, and the report says so", async () => {
    const feed = `<script>onscroll = () => scrollY + 2 * innerHeight > document.body.scrollHeight &&
      document.body.insertAdjacentHTML("beforeend", '<div style="height: 1000px"></div>')</script>`;
    const { notJudged } = await audit(locked("top") + GAP + feed);
    expect(notJudged).toContainEqual(
      expect.objectContaining({ rule: "all", reason: expect.stringContaining("goes on") }),
    );
  });
});

describe.concurrent("a field is judged once it has settled", () => {
  const fields = `<p><label>Good <input type="number" name="good" readonly></label></p>${pale("pale")}`;
  const fadeIn = `let opacity = 0.1; const timer = setInterval(() => {
    target.style.opacity = opacity += 0.03; if (opacity >= 1) clearInterval(timer) }, 50)`;
  test.each([
    [
      "a long animation",
      `<style>@keyframes in { from { opacity: 0.1 } }</style><div style="animation: in 20s">${fields}</div>`,
    ],
    [
      "a script's fade on scrolling",
      `${GAP}<div id="a" style="opacity: 0.1">${fields}</div>${onSight("a", fadeIn)}`,
    ],
    [
      "a look that holds only in view",
      `<div class="a" style="opacity: 0.2">${fields}</div>${GAP}${locked("far")}<script>const a = document.querySelector(".a");
      new IntersectionObserver(([{ isIntersecting }]) => (a.style.opacity = isIntersecting ? 1 : 0.2)).observe(a)</script>`,
    ],
  ])("after %s", async (_, html) => {
    const { findings } = await audit(html, { disable: "focus-visible" });
    expect(findings.map(({ field, rule, state }) => [field, rule, state])).toEqual([
      ["pale", "color-contrast", "rest"],
    ]);
  });
});

describe.concurrent("the page cannot break the audit", () => {
  const field = '<p><input type="number" name="a" value="5" min="1" max="9"></p>';
  const disable = BROWSERS_OWN;

  test("by the names of its controls", async () => {
    const prepare = (page) =>
      page.evaluate(() => {
        const form = document.forms[0];
        const inputs = [];
        for (const name in HTMLFormElement.prototype) {
          if (!/^on|^[A-Z_]+$/.test(name)) inputs.push(`<input type="hidden" name="${name}">`);
        }
        form.insertAdjacentHTML("afterbegin", `<div>${inputs.join("")}</div>`);
      });
    const report = await audit(field + pale("pale") + counter("b"), {
      prepare,
      disable,
    });
    expect(faultsOf(report)).toEqual(["a: label", "pale: color-contrast"]);
  });

  test.each([
    "class Map {} class Set {} const Promise = 1, JSON = 2, Symbol = 3, Date = 4, Node = 5, Element = 6;",
    "var Map = 1, Set = 2, WeakMap = 3, getComputedStyle = 4, axe = 5, length = 6; Array.prototype.flatMap = null;",
  ])("by %s", async (script) => {
    const write = "oninput = () => document.forms[0].submit()";
    const report = await audit(`${field}<script>${script}; ${write}</script>`, { disable });
    expect([faultsOf(report), report.pages[0].blocked]).toEqual([["a: label"], ["form submission"]]);
  });

  test("where there is no isolated world, as in Firefox, the audit shares the page's", async () => {
    const prepare = (page) => {
      page.context().newCDPSession = () =>
        Promise.reject(new Error("CDP session is only available in Chromium"));
    };
    expect(faultsOf(await audit(field + counter("b"), { prepare, disable }))).toEqual(["a: label"]);
  });
});

describe.concurrent("identity", () => {
  test("a field without a name goes by its accessible name", async () => {
    const { pages } = await audit(`
      <p><span id="x">Width</span><input type="number" aria-label="Ignored" aria-labelledby="x" disabled></p>
      <p><input type="number" title="Height" disabled></p>
      <p><label>Depth <span aria-hidden="true">*</span><span hidden>cm</span><input type="number" disabled></label></p>
      <p><label><img alt="Weight" src="data:,"><input type="number" disabled></label></p>`);
    expect(pages[0].fields.map(({ field }) => field)).toEqual(["Width", "Height", "Depth", "Weight"]);
  });

  test("each element at fault is a finding of its own, whatever a state adds before it", async () => {
    const report = await audit(
      `<div><label for="a" style="color: #bbb">Amount</label><span id="hint" style="color: #bbb">Hint</span>
      <input id="a" type="number" name="a" value="5" aria-describedby="hint" oninput="this.nextElementSibling.matches('[title]') ||
        this.insertAdjacentHTML('afterend', '<button type=button title=Undo></button>')"><button type="button"></button><button type="button"></button></div>
      ${unlabelled("twin")}${unlabelled("twin")}`,
      { disable: BROWSERS_OWN },
    );
    expect(
      report.findings.map(({ field, occurrence, rule, element }) => [field, occurrence, rule, element]),
    ).toEqual([
      ["a", undefined, "button-name", "button"],
      ["a", undefined, "button-name", "button (2)"],
      ["a", undefined, "color-contrast", "label"],
      ["a", undefined, "color-contrast", "span"],
      ["twin", undefined, "label", "input"],
      ["twin", 2, "label", "input"],
    ]);
  });

  test("a ring that another field has shown does not vouch for one that is clipped", async () => {
    const wrapped = (
      name,
      padding,
    ) => `<p><span style="display: inline-flex; overflow: hidden; padding: ${padding}px">
      <input type="number" name="${name}" aria-label="${name}" readonly></span></p>`;
    const style =
      "<style>input { border: 0 } input:focus { outline: 2px solid; outline-offset: 2px }</style>";
    expect(faultsOf(await audit(style + wrapped("roomy", 8) + wrapped("tight", 0)))).toEqual([
      "tight: focus-visible",
    ]);
  });
});
