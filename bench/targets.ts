import { BARE_COUNTS, REFUSED_COUNTS } from "./measures.ts";

export interface Target {
  /** The names of the contenders that it is for. */
  readonly of: readonly string[];
  /** A limit in the row's unit, or in times the floor where the row has `per`. A peer's name: no more than that peer. */
  readonly atMost: number | string;
}

/** A figure of the report. */
export interface Row {
  readonly title: string;
  readonly figure: string;
  /** The floor's figure that this one is a multiple of. */
  readonly per?: string;
  readonly targets?: readonly Target[];
}

/** How much faster than the floor, or than the number of fields, a cost may grow. */
const GROWTH_ALLOWANCE = 1.2;

const DEFAULT = ["ours", "auto"];
const EAGER = ["ours-eager", "auto-eager"];
const atMost = (limit: number, of = DEFAULT): Target[] => [{ of, atMost: limit }];
const grouped = (count: number): string => count.toLocaleString("en");

function againstFloor(title: string, figure: string, limit?: number): Row {
  return { title, figure, per: figure, targets: limit ? atMost(limit) : [] };
}

/** A row for each size of page, and one for the largest against the smallest. */
function linear(title: string, figure: string, counts: readonly number[]): Row[] {
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  return [
    ...counts.map((count) => ({ title: `${title}, ${grouped(count)} fields, ms`, figure: figure + count })),
    {
      title: `${title}, ${grouped(most)} against ${grouped(least)}, where ${most / least} is linear`,
      figure: `${figure}Growth`,
      targets: atMost((most / least) * GROWTH_ALLOWANCE, [...DEFAULT, ...EAGER]),
    },
  ];
}

export const ROWS: readonly Row[] = [
  { title: "Fields that hydrated and stepped", figure: "checked" },
  { title: "Script, gzip kB, framework aside", figure: "size", targets: atMost(25) },
  { title: "Script, gzip kB, with its framework", figure: "shipped" },
  { title: "HTML bytes per field", figure: "html" },
  againstFloor("Server render, ms", "server", 6),
  {
    ...againstFloor("Hydration, ms", "hydration"),
    targets: [...atMost(6), { of: EAGER, atMost: "base-ui" }],
  },
  { title: "Fields that are live before anything scrolls", figure: "ready" },
  {
    title: "Longest task, ms, against the floor's hydration",
    figure: "task",
    per: "hydration",
    targets: atMost(3),
  },
  { title: "Heap per field, kB", figure: "heap", targets: atMost(4) },
  againstFloor("A parent's render with equal props, ms", "rerender", 3),
  { title: "A parent's render with equal props, DOM writes", figure: "writes", targets: atMost(0) },
  againstFloor("Script per key step, ms", "step"),
  againstFloor("All main-thread work per key step, ms", "stepTotal"),
  againstFloor("10,000 fields against 1,000: server render", "serverGrowth", GROWTH_ALLOWANCE),
  againstFloor("10,000 fields against 1,000: hydration", "hydrationGrowth", GROWTH_ALLOWANCE),
  againstFloor("10,000 fields against 1,000: heap", "heapGrowth", GROWTH_ALLOWANCE),
  ...linear("new FormData on refused entries", "refused", REFUSED_COUNTS),
  ...linear("auto on bare markup", "bare", BARE_COUNTS),
];
