import { JSDOM } from "jsdom";
import qs from "qs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { typeErrors } from "../tests/contract/compile.ts";
import { renderErrorSummary, renderSpinButton } from "./index.ts";
import { readForm, readSpinButton, readSpinButtons, registerRule, spinButtonSchema } from "./read.ts";

const people = { label: "People", min: 1, max: 20, step: 1, required: true };
const children = {
  label: "Children",
  min: 0,
  step: 1,
  validate: (value, { other }) => {
    const all = other("people").value;
    return value !== null && all !== null && value >= all && "{label} must be fewer than people";
  },
};
const read = (query, fields = { people, children }, defaults = undefined) =>
  readForm(new URLSearchParams(query), fields, defaults);
const messagesOf = (form) => form.errors.map(({ message }) => message);

describe("readForm", () => {
  const formData = new FormData();
  formData.append("people", "3");
  formData.append("children", "");

  test.each([formData, new URLSearchParams("people=3&children="), qs.parse("people=3&children=")])(
    "reads a whole post from body %#",
    (body) => {
      const values = { people: { value: 3, exact: "3" }, children: { value: null, exact: null } };
      expect(readForm(body, { people, children })).toEqual({
        ok: true,
        values,
        results: { people: { ok: true, ...values.people }, children: { ok: true, ...values.children } },
        errors: [],
      });
    },
  );

  test("lists errors in the order of the fields", () => {
    expect(read("children=-1&people=21").errors).toEqual([
      { name: "people", id: expect.any(String), label: "People", message: "Enter 20 or less." },
      { name: "children", id: expect.any(String), label: "Children", message: "Enter 0 or more." },
    ]);
  });

  test("gives a refused field no value", () => {
    const { ok, values } = read("people=3&children=x");
    expect([ok, values]).toEqual([false, { people: { value: 3, exact: "3" } }]);
  });

  test("a field's own name wins over its key", () => {
    const form = readForm({ items: [{ price: "2.5" }] }, { price: { name: "items[0].price" } });
    expect(form.values).toEqual({ price: { value: 2.5, exact: "2.5" } });
  });

  test("takes a provider's defaults, under each field's own props", () => {
    const defaults = { locale: "de", fallback: "text", messages: { "too-low": "low", "too-high": "high" } };
    const messages = { "too-high": "own" };
    const fields = { a: {}, b: { locale: "en" }, c: { min: 1, messages }, d: { max: 1, messages } };
    const form = read("a=1,234&b=1,234&c=0&d=2", fields, defaults);
    expect([form.values.a.exact, form.values.b.exact, messagesOf(form)]).toEqual([
      "1.234",
      "1234",
      ["low", "own"],
    ]);
  });

  test("goes through the post once, however many fields there are", () => {
    const names = Array.from({ length: 200 }, (_, index) => `n${index}`);
    const body = new URLSearchParams(names.map((name) => [name, "1"]));
    const scans = [vi.spyOn(body, "getAll"), vi.spyOn(body, Symbol.iterator)];
    expect(readForm(body, Object.fromEntries(names.map((name) => [name, {}]))).ok).toBe(true);
    expect(scans.flatMap(({ mock }) => mock.calls)).toHaveLength(1);
  });

  test.each([new Request("http://localhost/"), Promise.resolve({}), undefined, "people=3"])(
    "throws for body %#, which is none",
    (body) => {
      expect(() => readForm(body, { people })).toThrow(/body must be/);
    },
  );

  test("is typed by its keys", () => {
    const source = `
      import type { ErrorCode, SpinButtonProps } from "preact-spinbutton";
      import { readForm, readSpinButton } from "preact-spinbutton/read";
      import { renderErrorSummary, renderSpinButton } from "preact-spinbutton/ssr";
      declare const props: SpinButtonProps;
      const form = readForm(new FormData(), {
        plain: { label: "A", min: 1, description: "A prop that only rendering uses" },
        ruled: { label: "B", validate: (value, { other }) => value === other("plain").value && "The same" },
        props,
      });
      if (form.ok) form.values.plain.exact satisfies string | null;
      // @ts-expect-error: only an accepted form has every value.
      form.values.plain.exact;
      // @ts-expect-error: there is no such field.
      form.results.absent;
      if (!form.results.plain.ok) form.results.plain.error === "custom";
      if (!form.results.ruled.ok) form.results.ruled.error satisfies ErrorCode;
      const { plain } = readForm({}, { plain: {} }, { validate: () => "No" }).results;
      if (!plain.ok) plain.error === "custom";
      // @ts-expect-error: a rule cannot be asynchronous.
      readSpinButton({}, { name: "a", validate: async () => "No" });
      renderSpinButton({ label: "B", result: form.results.ruled }) + renderErrorSummary({ errors: form.errors });`;
    expect(typeErrors({ "form.ts": source })).toEqual([]);
  });
});

describe("validate", () => {
  test("refuses with its own message, and keeps the text", () => {
    expect(read("people=2&children=2.0").results.children).toMatchObject({
      ok: false,
      error: "custom",
      message: "Children must be fewer than people",
      text: "2.0",
    });
  });

  test("sees a field that comes later, and one that its built-in rules refuse as empty", () => {
    const fields = { children, people };
    expect(messagesOf(read("people=2&children=2", fields))).toEqual(["Children must be fewer than people"]);
    expect(messagesOf(read("people=0&children=2", fields))).toEqual(["Enter 1 or more."]);
  });

  test.each([
    ["n=9007199254740993", {}, [[9007199254740992, "9007199254740993"]]],
    ["n=", {}, [[null, null]]],
    ["n=7.5", { format: { style: "percent" } }, [[0.075, "0.075"]]],
    ["n=11", { max: 10, outOfRange: "clamp" }, [[10, "10"]]],
    ["n=11", { max: 10 }, []],
    ["n=", { required: true }, []],
    ["", { disabled: true }, []],
  ])("for %s under %j is called with %j", (query, rules, calls) => {
    const validate = vi.fn();
    read(query, { n: { ...rules, validate } });
    expect(validate.mock.calls.map(([value, { exact }]) => [value, exact])).toEqual(calls);
  });

  test("rules that read each other both give their verdict", () => {
    const unlike = (name) => ({
      validate: (value, { other }) => value === other(name).value && `As ${name}`,
    });
    expect(messagesOf(read("a=1&b=1", { a: unlike("b"), b: unlike("a") }))).toEqual(["As b", "As a"]);
  });

  test.each([
    ["throws", () => JSON.parse("{"), /JSON/],
    ["returns a promise", async () => undefined, /result of validate/],
    ["returns true", () => true, /result of validate/],
    ["reads an unknown name", (_, { other }) => void other("nobody"), /nobody/],
  ])("a rule that %s refuses the entry, and is reported", (_, validate, cause) => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    expect(messagesOf(read("n=1", { n: { validate } }))).toEqual(["This number could not be checked."]);
    expect(logged.mock.calls.map(String)).toEqual([expect.stringMatching(cause)]);
  });

  test("runs in every reader, by its registered name too", () => {
    registerRule("even", (value) => value % 2 === 1 && "Odd");
    const rules = { name: "n", validate: "even" };
    expect(readSpinButton({ n: "3" }, rules).message).toBe("Odd");
    expect(readSpinButtons({ n: ["2", "3"] }, rules).map(({ ok }) => ok)).toEqual([true, false]);
    expect(spinButtonSchema(rules)["~standard"].validate("3").issues[0].message).toBe("Odd");
    expect(() => readSpinButton({ n: "3" }, { name: "n", validate: "unknown" })).toThrow(/registerRule/);
  });

  test("points to readForm when other is called without it", () => {
    const body = { people: "2", children: "1" };
    expect(() => readSpinButton(body, { ...children, name: "children" })).toThrow(/readForm/);
  });
});

describe("renderErrorSummary", () => {
  const summary = (props) => JSDOM.fragment(renderErrorSummary(props)).firstChild;
  const targetOf = (link) => decodeURIComponent(link.getAttribute("href").slice(1));

  test("is empty without errors", () => {
    expect(renderErrorSummary({ errors: [] })).toBe("");
  });

  test("is a named group that takes the focus without a script", () => {
    const root = summary({ errors: [{ id: "a", message: "Wrong" }] });
    expect(root.matches(".spinbutton-summary[role=group][tabindex='-1'][autofocus]")).toBe(true);
    const title = root.querySelector(`h2#${root.getAttribute("aria-labelledby")}`);
    expect(title.textContent).toBe("There is a problem");
  });

  test("links to the input of each refused field, whatever its name", () => {
    const names = ["a", "a.b", "a_b", "a[b]", "a b", "größe", "own"];
    const fields = Object.fromEntries(names.map((name) => [name, { name, label: name }]));
    fields.own.id = "50% #1";
    const form = readForm({}, fields);
    const inputs = names.map((name) => renderSpinButton({ ...fields[name], result: form.results[name] }));
    const page = JSDOM.fragment(renderErrorSummary({ errors: form.errors }) + inputs.join(""));
    const reached = [...page.querySelectorAll("a")].map((link) => page.getElementById(targetOf(link)).name);
    expect(reached).toEqual(names);
  });

  test("keeps users' text as text", () => {
    const text = `"'><img src=x>&amp;{label}`;
    const { errors } = readForm({ n: text }, { n: { id: text, messages: { "not-a-number": "{text}" } } });
    const root = summary({ errors, title: text });
    const link = root.querySelector("a");
    expect(root.querySelector("img")).toBeNull();
    expect([root.querySelector("h2").textContent, link.textContent, targetOf(link)]).toEqual([
      text,
      text,
      text,
    ]);
  });

  test("puts each class on its part", () => {
    const classes = { root: "r", title: "t", body: "b", list: "l", item: "i", link: "k" };
    const root = summary({ errors: [{ id: "a", message: "Wrong" }], classes });
    const parts = [root, ...root.querySelectorAll("*")].map((part) => `${part.localName} ${part.className}`);
    expect(parts).toEqual(["div spinbutton-summary r", "h2 t", "div b", "ul l", "li i", "a k"]);
  });
});
