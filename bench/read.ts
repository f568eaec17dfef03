// How the time to read a post grows with the post. Run it with `npm run bench:read`.
import { readForm, readSpinButtons, rows } from "../ssr/read.ts";

const SIZES = [1_000, 10_000] as const;
const ROUNDS = 15;

const qty = { min: 1, step: 1 };
const lines = rows({ qty, price: { min: 0, step: "0.01" } });
const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

function entriesOfRows(count: number): string[][] {
  return upTo(count).flatMap((index) => [
    [`lines[${index * 3}][qty]`, "2"],
    [`lines[${index * 3}][price]`, "19.99"],
  ]);
}

function readingRows(body: object): () => unknown {
  return () => readForm(body, { lines });
}

/** Each makes a post of a given size, and gives the call that reads it. */
const POSTS: Record<string, (size: number) => () => unknown> = {
  "Rows in URLSearchParams": (size) => readingRows(new URLSearchParams(entriesOfRows(size))),
  "Rows in FormData": (size) => {
    const body = new FormData();
    for (const [name = "", text = ""] of entriesOfRows(size)) body.append(name, text);
    return readingRows(body);
  },
  "Rows in a flat object": (size) => readingRows(Object.fromEntries(entriesOfRows(size))),
  "Rows in a nested object": (size) =>
    readingRows({ lines: upTo(size).map(() => ({ qty: "2", price: "19.99" })) }),
  "Rows past the limit, 11 times as many": (size) =>
    readingRows(new URLSearchParams(entriesOfRows(size * 11))),
  "Fields that are named one by one": (size) => {
    const body = { qty: upTo(size).map(() => "2") };
    const fields = Object.fromEntries(upTo(size).map((index) => [`qty[${index}]`, qty]));
    return () => readForm(body, fields);
  },
  "A list with indexes 100,000 apart": (size) => {
    const list = Object.assign([], Object.fromEntries(upTo(size).map((index) => [index * 100_000, "2"])));
    return () => readSpinButtons({ qty: list }, { ...qty, name: "qty[]" });
  },
  "One name, nested 100 times as deep": (size) =>
    readingRows(new URLSearchParams([[`lines${"[0]".repeat(size * 100)}`, "2"]])),
  "A long name above many short ones": (size) => {
    const body = { [`${"]".repeat(size * 10)}order`]: Object.fromEntries(upTo(size).map((at) => [at, "2"])) };
    return () => readForm(body, { "order[lines]": lines });
  },
};

/** CPU time, which other programs on the machine disturb least. */
function fastestMs(read: () => unknown): number {
  const times = upTo(ROUNDS).map(() => {
    const before = process.cpuUsage();
    read();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  });
  return Math.min(...times);
}

console.log(`| Post | ${SIZES.map((size) => `${size}, ms`).join(" | ")} | Growth, where 10 is linear |`);
console.log("| --- | --- | --- | --- |");
for (const [title, prepare] of Object.entries(POSTS)) {
  // The large post goes first, so that the small one is not timed on cold code.
  const large = fastestMs(prepare(SIZES[1]));
  const small = fastestMs(prepare(SIZES[0]));
  console.log(
    `| ${title} | ${[small, large, large / small].map((figure) => figure.toFixed(1)).join(" | ")} |`,
  );
}
