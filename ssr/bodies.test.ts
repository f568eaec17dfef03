import { IncomingMessage } from "node:http";
import qs from "qs";
import { describe, expect, test } from "vitest";
import { readSpinButton, readSpinButtons } from "./index.ts";

const verdict = (result) => result.error ?? result.exact;
const readOne = (body, name) => verdict(readSpinButton(body, { name }));
const readAll = (body, name) => readSpinButtons(body, { name, max: 500 }).map(verdict);
const numbers = (count) => Array.from({ length: count }, (_, index) => String(index + 1));

describe("a nested name", () => {
  test.each([
    ["items[0].price", { items: [{ price: "12.5" }] }],
    ["items.0.price", { items: [{ price: "12.5" }] }],
    ["order.total", { order: { total: "12.5" } }],
    ["order.items[1].parts[0].price", { order: { items: [{}, { parts: [{ price: "12.5" }] }] } }],
    ["items[25].price", qs.parse("items[25].price=12.5", { allowDots: true })],
    ["items[0].price", qs.parse("items[0].price=12.5", { allowDots: true })],
  ])("%s is found in %j", (name, body) => {
    expect(readOne(body, name)).toBe("12.5");
  });

  test.each([
    ["a.b", { "a.b": "1", a: { b: "2" } }],
    ["order.net[total]", qs.parse("order.net[total]=1")],
    ["rates[1.5]", qs.parse("rates[1.5]=1")],
    ["items[0].price", { "items[0]": { price: "1" } }],
    ["a[b][c][d][e][f][g][h]", qs.parse("a[b][c][d][e][f][g][h]=1")],
  ])("%s keeps the dots and brackets that its parser kept", (name, body) => {
    expect(readOne(body, name)).toBe("1");
  });

  test.each(["items[1].price", "items[0].cost", "items[0].price.0", "__proto__.constructor"])(
    "%s, which was not posted, is missing",
    (name) => {
      expect(readOne({ items: [{ price: "12.5" }] }, name)).toBe("required");
    },
  );
});

describe("a list", () => {
  test.each([
    ["rows[][q]", { rows: [{ q: "5" }, { q: "600" }] }],
    ["rows[].q", { rows: [{ q: "5" }, { q: "600" }] }],
    ["rows[][q]", qs.parse("rows[][q]=5&rows[][q]=600")],
    ["order.rows[][q]", qs.parse("order.rows[][q]=5&order.rows[][q]=600")],
    ["rows[][net.q]", qs.parse("rows[][net.q]=5&rows[][net.q]=600")],
    ["order.qty[]", { order: { "qty[]": ["5", "600"] } }],
    ["rows[].q", { "rows[]": { q: ["5", "600"] } }],
    ["order[rows][][q]", { order: { rows: [{ q: "5" }, { q: "600" }] } }],
    ["groups[][rows][][q]", { groups: [{ rows: [{ q: "5" }] }, { rows: [{ q: "600" }] }] }],
  ])("%s in %j gives a result for each row", (name, body) => {
    expect(readAll(body, name)).toEqual(["5", "too-high"]);
  });

  test.each([
    ["qty[]", 21],
    ["qty[]", 150],
    ["qty", 21],
    ["order[qty][]", 30],
    ["rows[][q]", 30],
  ])("%s, %i times through qs, keeps its order", (name, count) => {
    const body = qs.parse(`${name}=${numbers(count).join(`&${name}=`)}`);
    expect(readAll(body, name)).toEqual(numbers(count));
  });

  test("of 30 numbered rows through qs keeps its order", () => {
    const query = numbers(30).map((number, index) => `rows[${index}][q]=${number}`);
    expect(readAll(qs.parse(query.join("&")), "rows[][q]")).toEqual(numbers(30));
  });

  test("of 21 is repeated, where one entry is expected", () => {
    const body = qs.parse(`qty=${numbers(21).join("&qty=")}`);
    expect(readSpinButton(body, { name: "qty" }).message).toMatch(/more than one/);
  });
});

describe.each([readSpinButton, readSpinButtons])("%o names the mistake when the body is", (read) => {
  const request = () =>
    new Request("http://localhost/", { method: "POST", body: new URLSearchParams("n=1") });

  test.each([
    ["a Request", request, /a request/],
    ["a Response", () => new Response(""), /formData\(\)/],
    ["formData() without await", () => request().formData(), /await/],
    ["Node's request", () => new IncomingMessage(undefined), /a stream/],
    ["a request's body", () => request().body, /a stream/],
    ["a Buffer", () => Buffer.from("n=1"), /Uint8Array/],
    ["a Blob", () => new Blob(["n=1"]), /Blob/],
    ["a URL", () => new URL("http://localhost/?n=1"), /URL$/],
    ["a Map", () => new Map([["n", "1"]]), /Map/],
  ])("%s", (_, body, cause) => {
    expect(() => read(body(), { name: "n" })).toThrow(
      expect.objectContaining({ name: "TypeError", message: expect.stringMatching(cause) }),
    );
  });
});

test.each(["then", "formData", "pipe", "pipeTo", "getAll"])("a field may be named %s", (name) => {
  expect(readOne(qs.parse(`${name}=1`), name)).toBe("1");
});
