import { beforeAll, describe, expect, test } from "vitest";
import { RULES } from "../../src/audit/rules/index.ts";
import { faultsOf, useAudit } from "./browser.ts";
import { BROKEN_FIELDS, BROKEN_STEPPERS, counter, SOUND_COUNTERS } from "./counters.ts";
import { markupOf } from "./widgets.ts";

const audit = useAudit();
const STRICT_RULE_IDS = RULES.filter(({ strictChecks }) => strictChecks).map(({ id }) => id);
const GROUPS = [BROKEN_STEPPERS, BROKEN_FIELDS, SOUND_COUNTERS];

describe("by default", () => {
  let results: Awaited<ReturnType<typeof audit>>[];
  beforeAll(async () => {
    results = await Promise.all(GROUPS.map((group) => audit(markupOf(group))));
    await Promise.all(results.map(({ page }) => page.close()));
  }, 600_000);

  test.each(GROUPS.flat())("$name gives $found", ({ name, found }) => {
    const fields = results.flatMap(({ pages }) => pages[0].fields);
    expect(fields.map(({ field }) => field)).toContain(name);
    const findings = results.flatMap(({ findings }) => findings).filter(({ field }) => field === name);
    expect(findings.map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`)).toEqual(
      found.map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test("every rule has broken widgets of several kinds", () => {
    const findings = results.flatMap(({ findings }) => findings);
    for (const wanted of STRICT_RULE_IDS) {
      const fields = new Set(findings.filter(({ rule }) => rule === wanted).map(({ field }) => field));
      expect(fields.size, wanted).toBeGreaterThan(1);
    }
  });

  test("sound widgets are judged by every rule, and get their values back", () => {
    const { notJudged, pages } = results[2];
    expect(notJudged.filter(({ rule }) => STRICT_RULE_IDS.includes(rule))).toEqual([]);
    expect(pages[0].notes).toEqual([]);
  });

  test("no click reaches the server", () => {
    expect(results[0].requests.filter(({ path }) => /submit|away/.test(path))).toEqual([]);
    expect(results[0].pages[0].blocked).toContain("form submission");
  });
});

describe.concurrent("single pages", () => {
  test("without strict, its rules are listed as not judged, and nothing is clicked", async () => {
    const report = await audit(
      `${BROKEN_STEPPERS[0].html}<script>onpointerdown = () => (document.title = "")</script>`,
      { strict: false },
    );
    expect(report.findings).toEqual([]);
    expect(report.notJudged.map(({ rule }) => rule)).toEqual(expect.arrayContaining(STRICT_RULE_IDS));
    expect(await report.page.title()).toBe("Fields");
  });

  test("a native input's reading of a comma is a warning", async () => {
    const { findings } = await audit(
      '<label>Kilos <input type="number" name="kilos" step="any" value="5"></label>',
    );
    expect(findings.filter(({ rule }) => rule !== "wheel-safe")).toMatchObject([
      { rule: "typed-number-kept", severity: "warning", message: expect.stringContaining("became 17") },
    ]);
  });

  test("a submit button is found although the form is invalid, and so is a reset button", async () => {
    const buttons = '<button data-way="-1" type="reset">-</button><button data-way="1">+</button>';
    const html = `${counter("a", { buttons })}<p><input aria-label="Name" required></p>`;
    const { findings } = await audit(html);
    expect(findings.filter(({ rule }) => rule === "stepper-works").map(({ message }) => message)).toEqual([
      "The decrease button (button) resets its form.",
      "The increase button (button (2)) submits its form.",
    ]);
  });

  test("buttons that are no steppers, or that are covered, are not clicked", async () => {
    const html = [
      counter("cart", {
        buttons:
          '<button type="button">Remove</button><button type="button"><i class="plus">+</i> Add to cart</button>',
      }),
      counter("rows", {
        buttons:
          '<button type="button" aria-label="Delete row">-</button><button type="button" aria-label="Add row">+</button>',
      }),
      counter("covered", { root: 'style="position: relative"' }).replace(
        "</div>",
        '<b style="position: absolute; inset: 0"></b></div>',
      ),
    ].join("");
    const report = await audit(`${html}<script>onpointerdown = () => (document.title = "")</script>`);
    expect(report.findings.filter(({ rule }) => rule === "stepper-works")).toEqual([]);
    expect(
      report.notJudged.filter(({ rule }) => rule === "stepper-works").map(({ selector }) => selector),
    ).toEqual(["#cart", "#rows", "#covered"]);
    expect(await report.page.title()).toBe("Fields");
  });

  test("steppers that ask the server are not judged, and do not reach it", async () => {
    const script = '<script>onclick = () => fetch("/step", { method: "POST" }).catch(() => {})</script>';
    const report = await audit(BROKEN_STEPPERS[0].html + script);
    expect(report.findings).toEqual([]);
    expect(report.notJudged).toContainEqual(
      expect.objectContaining({ reason: expect.stringContaining("--allow-writes") }),
    );
    expect(report.requests.filter(({ method }) => method !== "GET")).toEqual([]);
  });

  test("a custom element is posted only through setFormValue, and only if that follows the value", async () => {
    const html = `${["silent", "once", "sound"].map((name) => `<p><x-count name="${name}"></x-count></p>`).join("")}<script>
      customElements.define("x-count", class extends HTMLElement {
        static formAssociated = true;
        connectedCallback() {
          const [name, internals] = [this.getAttribute("name"), this.attachInternals()];
          this.attachShadow({ mode: "open" }).innerHTML = '<input type="number" aria-label="Count" value="5" style="height: 2em">';
          if (name !== "silent") internals.setFormValue("5");
          if (name === "sound") this.shadowRoot.firstChild.oninput = ({ target }) => internals.setFormValue(target.value);
        }
      })</script>`;
    const report = await audit(html, {
      disable: ["focus-visible", "typed-number-kept", "wheel-safe"],
    });
    expect(faultsOf(report)).toEqual(["silent: value-posted", "once: value-posted"]);
  });
});
