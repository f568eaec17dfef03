import { describe, expect, test } from "vitest";
import { documentOf, script, useSite } from "./site.ts";

// Each case runs twice: on the native input, which is the control, and under `auto`.
const site = useSite();
const press = (key) => site.page.keyboard.press(key);
const type = (text) => site.page.keyboard.type(text);
const input = (value, more = "", id = "q-field") =>
  `<input type="number" id="${id}" name="q" value="${value}" ${more}>`;
const form = (control, more = "", note = "") =>
  `<form id="form" ${more}><div data-spinbutton><label for="${/id="(.*?)"/.exec(control)[1]}">Menge</label>${control}</div>
    <output>${note}</output><button>Send</button></form>`;

function htmx(head, settled, morph) {
  const ask = (target, swap) =>
    site.page.evaluate(
      ([target, swap]) => void htmx.ajax("GET", "/answer", { source: "h1", target, swap }),
      [target, swap],
    );
  const swap = (target, style, html) => answered(() => ask(target, style), html);
  const outOfBand = (style, html) =>
    swap("output", "innerHTML", html.replace(">", ` hx-swap-oob="${style}">`));
  return {
    head,
    settled,
    keep: "hx-preserve",
    sendsOnSubmit: 'hx-post="/answer" hx-swap="outerHTML"',
    sendsOn: (event, delay = 0) =>
      `hx-post="/answer" hx-trigger="${event} delay:${delay}ms" hx-target="#form" hx-swap='${morph}'`,
    replace: (html) => outOfBand("true", html),
    remove: (html) => outOfBand("delete", html),
    morph: (id, html) => swap(`#${id}`, morph, html),
    swap: (html) => swap("#form", "outerHTML", html),
    visit: (html) => swap("main", "innerHTML", html),
    refresh: () => ask("#form", morph),
  };
}

function stream(action, target, html = "", more = "") {
  return site.page.evaluate(async (message) => {
    Turbo.renderStreamMessage(message);
    do await new Promise(requestAnimationFrame);
    while (document.querySelector("turbo-stream"));
  }, `<turbo-stream action="${action}" target="${target}" ${more}><template>${html}</template></turbo-stream>`);
}

const LIBRARIES = {
  "htmx 2": htmx(
    `${script("htmx")}${script("htmx-morph")}<script>document.documentElement.setAttribute("hx-ext", "morph")</script>`,
    "htmx:afterSettle",
    "morph:{ignoreActiveValue:true}",
  ),
  "htmx 4": htmx(script("htmx4"), "htmx:after:swap", "outerMorph"),
  "Turbo 8": {
    // Turbo's own way to leave the focused input's text alone.
    head: `${script("turbo")}<meta name="turbo-refresh-method" content="morph"><script>
      addEventListener("turbo:before-morph-attribute", (event) => {
        if (event.detail.attributeName === "value" && event.target === document.activeElement) event.preventDefault();
      })</script>`,
    settled: "turbo:render",
    keep: "data-turbo-permanent",
    sendsOnSubmit: 'action="/answer"',
    sendsOn: (event, delay = 0) =>
      `on${event}="clearTimeout(window.timer); timer = setTimeout(() =>
        Turbo.visit('/?' + new URLSearchParams(new FormData(form)), { action: 'replace' }), ${delay})"`,
    replace: (html) => stream("replace", /id="(.*?)"/.exec(html)[1], html),
    remove: () => stream("remove", "q-field"),
    morph: (id, html) => stream("replace", id, html, 'method="morph"'),
    swap: (html) => stream("replace", "form", html),
    visit: (html) => answered(() => site.page.evaluate(() => Turbo.visit("/answer")), html),
    refresh: () => stream("refresh", ""),
  },
};

let pageOf = (html) => html;
const settles = () => site.page.evaluate(() => window.settles);

/** Sets what the server answers. Turbo asks for whole pages. */
function serve(answer) {
  site.routes["/"] = site.routes["/answer"] = async (entries) => pageOf(await answer(entries));
}

/** Does something that leads to a request, and waits until its answer is in the page. */
async function answered(act, html = undefined) {
  const before = await settles();
  if (html) serve(() => html);
  await act();
  await site.page.waitForFunction((before) => settles > before, before);
}

describe.each(Object.entries(LIBRARIES))("%s", (name, library) => {
  const isTurbo = name.startsWith("Turbo");

  async function open(html, auto) {
    const counter = `<script>settles = 0; addEventListener("${library.settled}", () => settles++)</script>`;
    const head = library.head + counter + auto;
    pageOf = (body) => (isTurbo ? documentOf(body, { head }) : body);
    await site.open(html, { head });
    site.requests.length = 0;
  }

  /** The field must end as the control does, and the control as `expected` says. */
  async function compare(html, act, expected) {
    const outcomes = [];
    for (const auto of ["", script("auto")]) {
      await open(html, auto);
      await act();
      // A field with `data-turbo-permanent` follows a swap one task later.
      await site.page.evaluate(() => new Promise(setTimeout));
      const visible = await site.page
        .locator("input:visible")
        .evaluateAll((all) => all.map(({ type }) => type));
      expect(visible).not.toContain(auto ? "number" : "text");
      outcomes.push({
        posted: await site.posted(),
        shown: await site.shown(),
        hasFocus: await site.page.evaluate(() => document.activeElement.matches("input")),
        requests: site.requests.flat(),
      });
    }
    expect(outcomes[0]).toMatchObject(expected);
    expect(outcomes[1]).toEqual(outcomes[0]);
  }

  describe.each(["q-field", "q"])("by the id %s,", (id) => {
    test("the input is replaced, with its edit and its bounds", () =>
      compare(
        form(input(7, 'max="50"', id)),
        async () => {
          await site.type("42\t");
          await library.replace(input(98, 'max="99"', id));
          await site.field().press("ArrowUp");
          await press("ArrowUp");
        },
        { posted: ["q=99"] },
      ));

    test.each(["swap", "visit"])("a kept input lasts through a %s", (how) =>
      compare(
        form(input(7, library.keep, id)),
        async () => {
          await site.type("42\t");
          await library[how](form(input(7, library.keep, id)));
          await site.page.evaluate(() => new Promise(setTimeout));
          await site.field().press("ArrowUp");
        },
        { posted: ["q=43"] },
      ),
    );
  });

  test("the input is replaced while it is typed in", () =>
    compare(
      form(input(7)),
      async () => {
        await site.type("42");
        await library.replace(input(99));
      },
      { posted: ["q=99"] },
    ));

  test("the input alone is morphed", () =>
    compare(form(input(7)), () => library.morph("q-field", input(99)), { posted: ["q=99"] }));

  test("the input is removed", () => compare(form(input(7)), () => library.remove(input(7)), { posted: [] }));

  test("a kept input goes on with half a number", () =>
    compare(
      form(input(7, library.keep)),
      async () => {
        await site.type("-");
        await library.visit(form(input(7, library.keep)));
        await type("5");
      },
      { posted: ["q=-5"], hasFocus: true },
    ));

  test("a kept input's last decimal mark is not committed away", async () => {
    const html = form(input(7, `step="any" ${library.keep}`));
    await open(html, script("auto"));
    await site.type("12,");
    await library.visit(html);
    await type("5");
    expect([await site.shown(), await site.posted()]).toEqual([["12,5"], ["q=12.5"]]);
  });

  if (isTurbo)
    test("a kept input lasts through Back", () =>
      compare(
        form(input(7, library.keep)),
        async () => {
          await library.visit(form(input(7, library.keep)));
          await site.type("42\t");
          await answered(() => site.page.goBack());
          await site.field().press("ArrowUp");
        },
        { posted: ["q=43"] },
      ));

  test("a kept input lasts through a morph", () =>
    compare(
      form(input(7, library.keep)),
      async () => {
        await site.type("42\t");
        await answered(library.refresh, form(input(7, library.keep)));
      },
      { posted: ["q=42"] },
    ));

  test("an edit made during a slow morph stays, though a link is hovered", () =>
    compare(
      `${form(input(7))}<a href="/away">Away</a>`,
      async () => {
        let answer = (_html) => {};
        serve(() => new Promise((resolve) => (answer = resolve)));
        site.routes["/away"] = "<title>Away</title>";
        await answered(async () => {
          await library.refresh();
          await expect.poll(() => site.requests.length).toBe(1);
          await site.type("42");
          await press("ArrowUp");
          const prefetch = isTurbo && site.page.waitForResponse(/away/);
          await site.page.hover("a");
          await prefetch;
          await site.posted();
          answer(form(input(7)));
        });
      },
      { posted: ["q=43"] },
    ));

  const live = (sends) => (entries) => form(input(entries?.get("q") ?? 7, sends), "", entries?.get("q"));

  test("each step sends one request, and each answer is morphed in", () => {
    const page = live(library.sendsOn("change"));
    return compare(
      page(),
      async () => {
        serve(page);
        await site.field().focus();
        for (const _step of [1, 2, 3, 4]) await answered(() => press("ArrowUp"));
      },
      { requests: ["q=8", "q=9", "q=10", "q=11"], posted: ["q=11"], hasFocus: true },
    );
  });

  test("a delayed request is still sent after a morph", () => {
    const page = live(library.sendsOn("input", 77_777));
    return compare(
      page(),
      async () => {
        // The test decides when that delay is over.
        await site.page.evaluate(() => {
          const [set, clear, delayed] = [setTimeout, clearTimeout, new Map()];
          window.setTimeout = (act, delay) => {
            const timer = set(act, delay);
            if (delay === 77_777) delayed.set(timer, act);
            return timer;
          };
          window.clearTimeout = (timer) => delayed.delete(timer) + clear(timer);
          window.endDelay = () => {
            for (const act of [...delayed.values()]) act();
          };
        });
        await site.type("4");
        await library.morph("form", page());
        serve(page);
        await answered(() => site.page.evaluate(() => endDelay()));
      },
      { requests: ["q=4"], posted: ["q=4"] },
    );
  });

  test("Enter sends the form, and the answer replaces it", () =>
    compare(
      form(input(7), library.sendsOnSubmit),
      () => answered(() => site.type("42\n"), form(input(43), library.sendsOnSubmit)),
      { requests: ["q=42"], posted: ["q=43"], hasFocus: !isTurbo },
    ));

  // Turbo sends only whole forms.
  for (const selector of isTurbo ? [] : ["#q-field", "next input", "#q-field, [name=q]", "[data-spinbutton]"])
    test(`hx-include="${selector}" sends one entry`, () =>
      compare(
        `<p hx-get="/answer" hx-include="${selector}">Quote</p>${form(input(7))}`,
        () => answered(() => site.page.click("p"), "Thanks"),
        { requests: ["q=7"] },
      ));
});
