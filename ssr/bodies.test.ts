import { IncomingMessage } from "node:http";
import qs from "qs";
import { describe, expect, test } from "vitest";
import { formDataOf, fromFastify, fromMulter } from "../tests/support/parsers.ts";
import { readForm, readSpinButton, readSpinButtons } from "./index.ts";

const verdict = (result) => result.error ?? result.exact;
const readOne = (body, name) => verdict(readSpinButton(body, { name }));
const readAll = (body, name) => readSpinButtons(body, { name, max: 500 }).map(verdict);
const numbers = (count) => Array.from({ length: count }, (_, index) => String(index + 1));

describe("a nested name", () => {
  test.each([
    ["items[0].price", { items: [{ price: "12.5" }] }],
    ["items.0.price", { items: [{ price: "12.5" }] }],
    ["order.total", { order: { total: "12.5" } }],
    ["order.items[1].parts[0].price", { order: { items: { 1: { parts: [{ price: "12.5" }] } } } }],
    ["items.0.price", qs.parse("items.0.price=12.5")],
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

  test.each(["items[0].cost", "items[0].price.0", "__proto__.constructor"])(
    "%s, which was not posted, is missing",
    (name) => {
      expect(readOne({ items: [{ price: "12.5" }] }, name)).toBe("required");
    },
  );
});

describe("an index into a parser's list", () => {
  const RENUMBERED = expect.stringMatching(/parser may have renumbered/);
  const readNames = (body, ...names) =>
    Object.values(readForm(body, Object.fromEntries(names.map((name) => [name, {}]))).results).map(
      (result) => result.message ?? result.exact,
    );

  test.each([
    ["qty[1]=5&qty[2]=6", "qty[1]"],
    ["qty[1]=5&qty[2]=6", "qty[0]"],
    ["qty[1]=5", "qty[1]"],
    ["rows[0][q]=4&rows[2][q]=5&rows[3][q]=6", "rows[2][q]"],
    ["a[0][b][1]=5&a[0][b][2]=6", "a[0][b][1]"],
  ])("is refused where qs may have closed a gap: %s, read as %s", (query, name) => {
    expect(readSpinButton(qs.parse(query), { name }).message).toEqual(RENUMBERED);
  });

  test("is read when the form names every row of the list", () => {
    expect(readNames(qs.parse("qty[1]=6&qty[0]=5"), "qty[0]", "qty[1]")).toEqual(["5", "6"]);
  });

  test("is refused for every row when one is missing", () => {
    const results = readNames(qs.parse("qty[0]=5&qty[2]=6&n=1"), "qty[0]", "qty[1]", "qty[2]", "n");
    expect(results).toEqual([RENUMBERED, RENUMBERED, RENUMBERED, "1"]);
  });

  test("is refused from qs with plainObjects too", () => {
    const body = qs.parse("qty[1]=5&qty[2]=6", { plainObjects: true });
    expect(readSpinButton(body, { name: "qty[1]" }).message).toEqual(RENUMBERED);
  });

  test("is read from a list that kept its gaps", () => {
    expect(readOne(qs.parse("qty[1]=5&qty[2]=6", { allowSparse: true }), "qty[1]")).toBe("5");
  });
});

test("a name nested more than 32 deep is refused, unless the body has it as it is", () => {
  const name = (depth) => `a${"[b]".repeat(depth - 1)}`;
  expect(readOne(qs.parse(`${name(32)}=1`, { depth: 32 }), name(32))).toBe("1");
  expect(readOne({ [name(1000)]: "1" }, name(1000))).toBe("1");
  expect(() => readOne({ a: {} }, name(33))).toThrow(/nested at most 32 deep/);
});

describe.each([true, "keyValues"])("@fastify/multipart with attachFieldsToBody: %s", (attachFieldsToBody) => {
  test("gives the text of each field", async () => {
    const body = await fromFastify(formDataOf("one=1&many=2&many=3"), { attachFieldsToBody });
    expect([readOne(body, "one"), readAll(body, "many")]).toEqual(["1", ["2", "3"]]);
  });

  test("a file is not text", async () => {
    const post = new FormData();
    post.append("n", new Blob(["12"]), "n.txt");
    const body = await fromFastify(post, { attachFieldsToBody });
    expect(readSpinButton(body, { name: "n" }).message).toMatch(/not text/);
  });
});

test("an entry that @fastify/multipart cut short is refused", async () => {
  const body = await fromFastify(formDataOf("n=1234"), { limits: { fieldSize: 2 } });
  expect([body.n.value, readOne(body, "n")]).toEqual(["12", "not-a-number"]);
});

describe("a list", () => {
  test("from multer is read by its keys, whatever its length", async () => {
    const body = await fromMulter(formDataOf("qty[7]=1&qty[4000000000]=2"));
    expect(body.qty).toHaveLength(4000000001);
    expect([readAll(body, "qty[]"), readAll(body, "qty")]).toEqual(Array(2).fill(["1", "2"]));
    expect(readOne(body, "qty[7]")).toBe("1");
  });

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
