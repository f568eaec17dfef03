import { JSDOM } from "jsdom";
import qs from "qs";
import { describe, expect, test, vi } from "vitest";
import { typeErrors } from "../tests/contract/compile.ts";
import { formDataOf, fromFastify, fromHono, fromMulter } from "../tests/support/parsers.ts";
import { readForm, renderErrorSummary, renderSpinButton, rows } from "./index.ts";

const qty = { label: "Quantity", min: 1, step: 1 };
const price = { label: "Price", min: 0 };
const lines = rows({ qty, price });
const read = (query, fields = { lines }) => readForm(new URLSearchParams(query), fields);
const tableOf = ({ values }) => values.lines.map((row) => [row.index, row.qty?.exact, row.price?.exact]);
const messagesOf = ({ errors }) => errors.map(({ message }) => message);

const PARSERS = {
  URLSearchParams: (query) => new URLSearchParams(query),
  FormData: formDataOf,
  "a flat object": (query) => Object.fromEntries(new URLSearchParams(query)),
  Hono: (query) => fromHono(formDataOf(query)),
  multer: (query) => fromMulter(formDataOf(query)),
  "@fastify/multipart": (query) => fromFastify(formDataOf(query)),
};
const SPELLINGS = ["lines[#][@]", "lines.#.@", "lines[#].@"];
const ENTRIES = [
  [1700000000000, "qty", "4"],
  [10, "price", "2.5"],
  [2, "qty", "0"],
  [10, "qty", "3"],
  [2, "note", "text"],
  [2, "price", "1"],
  [1700000000000, "price", ""],
];
const queryIn = (spelling) =>
  ENTRIES.map(([index, key, text]) => `${spelling.replace("#", index).replace("@", key)}=${text}`).join("&");
const TABLE = [
  [2, undefined, "1"],
  [10, "3", "2.5"],
  [1700000000000, "4", null],
];

describe.each(Object.keys(PARSERS))("from %s", (parser) => {
  test.each(SPELLINGS)("%s is read in the order of the indexes, under the posted names", async (spelling) => {
    const form = readForm(await PARSERS[parser](queryIn(spelling)), { lines });
    expect(tableOf(form)).toEqual(TABLE);
    expect(form.results.lines.map(({ index, qty }) => [index, qty.ok])).toEqual(
      TABLE.map(([index, exact]) => [index, !!exact]),
    );
    expect(form.errors.map(({ name }) => name)).toEqual([spelling.replace("#", 2).replace("@", "qty")]);
  });

  test.each(["order[lines]", "order.lines"])("the list may be named %s", async (name) => {
    const body = await PARSERS[parser](`${name}[4].qty=2&${name}[4].price=3&order.other[5].qty=1`);
    expect(readForm(body, { [name]: lines }).values[name]).toMatchObject([{ index: 4, qty: { value: 2 } }]);
  });

  test.each(["lines[new][qty]=1", "lines[][qty]=1", "lines.01.qty=1", "lines[0][qty]=1&lines.0.qty=2"])(
    "%s is refused, and not passed over",
    async (query) => {
      const form = readForm(await PARSERS[parser](query), { lines });
      expect([form.ok, ...messagesOf(form)]).toEqual([false, expect.stringMatching(/without an index/)]);
    },
  );

  test("other names make no rows", async () => {
    const body = await PARSERS[parser]("lines.count=2&lines2[0][qty]=1&]lines[0][qty]=1&my[lines][0][qty]=1");
    expect(readForm(body, { lines })).toMatchObject({ ok: true, values: { lines: [] } });
  });
});

describe("from qs", () => {
  test.each(SPELLINGS)("%s keeps a high index", (spelling) => {
    expect(tableOf(readForm(qs.parse(queryIn(spelling), { allowDots: true }), { lines }))).toEqual(TABLE);
  });

  test("rows that it renumbers stay whole, and index is their place in its list", () => {
    const body = qs.parse("lines[5][price]=9&lines[1][qty]=2&lines[5][qty]=3&lines[3][price]=7");
    expect(tableOf(readForm(body, { lines }))).toEqual([
      [0, "2", undefined],
      [1, undefined, "7"],
      [2, "3", "9"],
    ]);
  });

  test("rows whose names it cut short are refused", () => {
    expect(readForm(qs.parse("lines[0].qty=1&lines[0].price=2"), { lines }).ok).toBe(false);
  });
});

test("a missing or repeated entry is refused in its own row", () => {
  const form = read("lines[0][note]=a&lines[1][qty]=1&lines[1][qty]=2&lines[1][price]=3");
  expect(messagesOf(form)).toEqual([
    "The form sent no entry named “lines[0][qty]”.",
    "The form sent no entry named “lines[0][price]”.",
    "The form sent more than one entry named “lines[1][qty]”.",
  ]);
});

test("a field's name is its name within the row", () => {
  const fields = { lines: rows({ net: { name: "price[net]" } }) };
  expect(read("lines[3][price][net]=5", fields).values.lines).toMatchObject([{ net: { value: 5 } }]);
});

test("other looks in the same row first, and then in the form", () => {
  const validate = (value, { other }) => `${value} ${other("price").value} ${other("limit").value}`;
  const fields = { price, limit: {}, lines: rows({ qty: { validate }, price }) };
  const form = read("price=9&limit=8&lines.0.qty=1&lines.0.price=2&lines.7.qty=3&lines.7.price=4", fields);
  expect(messagesOf(form)).toEqual(["1 2 8", "3 4 8"]);
});

test("a function gives each row its own props, over the defaults", () => {
  const fields = {
    lines: rows((index) => ({ qty: { label: `Row ${index}`, id: `q${index}`, max: index } })),
  };
  const defaults = { messages: { "too-high": "{label}: {max}" } };
  expect(readForm({ "lines.2.qty": "3", "lines.3.qty": "3" }, fields, defaults).errors).toEqual([
    { name: "lines.2.qty", id: "q2", label: "Row 2", message: "Row 2: 2" },
  ]);
});

test("the summary links to the input of each refused row", () => {
  const form = read("lines[1][qty]=0&lines[4][qty]=1&lines[9][qty]=x", { lines: rows({ qty }) });
  const inputs = form.results.lines.map((row) =>
    renderSpinButton({ ...qty, name: `lines[${row.index}][qty]`, result: row.qty }),
  );
  const page = JSDOM.fragment(renderErrorSummary({ errors: form.errors }) + inputs.join(""));
  const reached = [...page.querySelectorAll("a")].map(
    (link) => page.querySelector(link.getAttribute("href")).name,
  );
  expect(reached).toEqual(["lines[1][qty]", "lines[9][qty]"]);
});

test("10,000 rows are read, and one more is refused before any is", () => {
  const fieldsOfRow = vi.fn(() => ({ qty }));
  const post = (length) => Array.from({ length }, (_, index) => [`lines[${index * 2}][qty]`, "1"]);
  const form = read(post(10_001), { lines: rows(fieldsOfRow) });
  expect([form.ok, ...messagesOf(form)]).toEqual([false, "The form sent more than 10000 rows of “lines”."]);
  expect(fieldsOfRow).not.toHaveBeenCalled();
  expect(read(post(10_000), { lines: rows(fieldsOfRow) }).values.lines).toHaveLength(10_000);
});

test.each([
  [{ index: qty }, /other than "index"/],
  [{ qty: { id: "qty" } }, /different in each row/],
  [{ parts: lines }, /parts in rows/],
])("rows(%j) names its mistake", (fields, cause) => {
  expect(() => rows(fields)).toThrow(cause);
});

test("rows are typed by their keys", () => {
  const source = `
    import { readForm, readFormAsync, rows, type SpinButtonResult } from "preact-spinbutton/read";
    const lines = rows({ qty: { min: 1, label: "A", validate: (value, { other }) => value === other("a").value && "No" } });
    const parts = rows((index) => ({ size: { max: index, validateAsync: async (_, { signal }) => signal.aborted && "No" } }));
    const form = await readFormAsync(new FormData(), { total: { validate: (value) => !value && "No" }, lines, parts });
    form.results.lines.map(({ index, qty }) => [index satisfies number, qty satisfies SpinButtonResult]);
    if (form.ok) form.values.parts.map(({ size }) => size.exact ?? form.values.total.exact);
    // @ts-expect-error: only an accepted form has every value.
    form.values.lines?.map(({ qty }) => qty.exact);
    // @ts-expect-error: a row has no such field.
    readForm({}, { lines }).results.lines[0]?.size;`;
  expect(typeErrors({ "rows.ts": source })).toEqual([]);
});
