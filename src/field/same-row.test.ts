import { expect, test } from "vitest";
import { nameInRow } from "./same-row.ts";

test.each([
  ["lines[3][price]", "lines[3][qty]"],
  ["lines.3.price", "lines.3.qty"],
  ["lines[3].price", "lines[3].qty"],
  ["order[2][lines][30][price]", "order[2][lines][30][qty]"],
  ["price", "qty"],
  ["price[3]", "qty"],
  ["lines[][price]", "qty"],
  ["line3[price]", "qty"],
  ["", "qty"],
])("to the field %j, qty is %s", (asker, name) => {
  expect(nameInRow(asker, "qty")).toBe(name);
});
