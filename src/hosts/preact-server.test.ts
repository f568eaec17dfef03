import { h } from "preact";
import { renderToString, renderToStringAsync } from "preact-render-to-string";
import renderPretty from "preact-render-to-string/jsx";
import { expect, onTestFinished, test, vi } from "vitest";
import { SpinButton } from "./preact-server.ts";

const field = (props) => h(SpinButton, { id: "n", label: "Amount", ...props });
const hasTemplate = (props) => {
  let output: { props: object };
  renderToString(h(() => (output = SpinButton({ id: "n", label: "Amount", ...props }))));
  return "tpl" in output.props;
};

test("fields get the HTML that they would get without templates", () => {
  const fields = [
    {},
    { class: '"><b>', widthChars: 4 },
    { align: "end", orientation: "vertical" },
    { error: "<i> & more", start: "<€>", upIcon: "<+>", classes: { up: "a", control: "b" } },
    { host: "auto", locale: "de", step: 0.5, clearable: true },
    { result: { ok: false, error: "custom", text: "1", exact: "1", message: ["<b>"] } },
    { id: '"><input>', label: "<input> & <b>", description: "<input>", end: "$&", error: null },
    {
      label: 7,
      description: true,
      start: () => "a function",
      format: { style: "currency", currency: "GBP" },
    },
  ];
  const render = () => renderToString(fields.map(field)).replaceAll('=""', "");
  const withTemplates = render();
  vi.stubGlobal("document", {});
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(withTemplates).toBe(render());
});

test("a renderer that knows no templates writes every part", () => {
  expect(renderPretty(field()).match(/<\w+/g)).toEqual(renderToString(field()).match(/<\w+/g));
});

test("markup of the author's is left to the renderer, and may suspend", async () => {
  let isLoaded = false;
  function Late() {
    if (!isLoaded) throw Promise.resolve().then(() => (isLoaded = true));
    return "late";
  }
  expect([hasTemplate({}), hasTemplate({ end: h("b") })]).toEqual([true, false]);
  expect(await renderToStringAsync(field({ end: h(Late) }))).toContain("late");
});
