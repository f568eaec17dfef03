import type { Contender } from "./contenders.ts";
import { ROWS, type Row, type Target } from "./targets.ts";

/** Every round's result, by contender and then by the name of the figure. */
export type Results = Map<Contender, Record<string, number[]>>;

interface Figure extends Contender {
  readonly rounds: number[];
  readonly value: number;
  /** Times the floor. `NaN` when the row has no `per`, or the floor was not measured. */
  readonly ratio: number;
}

const { format } = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

function median(values: number[] = []): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (Number(sorted[(sorted.length - 1) >> 1]) + Number(sorted[sorted.length >> 1])) / 2;
}

function figuresOf({ figure, per }: Row, results: Results): Figure[] {
  const floor = (per && [...results].find(([{ name }]) => name === "floor")?.[1][per]) || [];
  return [...results].flatMap(([contender, { [figure]: rounds }]) => {
    if (!rounds) return [];
    // Against the floor of the same round where there is one, so that a machine that drifts moves both.
    const ratios = rounds.map(
      (value, round) => value / (per === figure ? Number(floor[round]) : median(floor)),
    );
    return { ...contender, rounds, value: median(rounds), ratio: median(ratios) };
  });
}

/** The range of the rounds, and its width as a share of their median. */
function spread({ rounds }: Figure): string {
  if (rounds.length === 1) return "one round";
  const [least, most] = [Math.min(...rounds), Math.max(...rounds)];
  if (least === most) return "no spread";
  return `${format(least)} to ${format(most)}, spread ${Math.round((100 * (most - least)) / median(rounds))}%`;
}

function verdict({ value, ratio }: Figure, { atMost }: Target, { per }: Row, all: Figure[]): string {
  if (typeof atMost === "string") {
    const peer = all.find(({ name }) => name === atMost);
    return `no more than ${atMost}: ${peer ? (value <= peer.value ? "met" : "MISSED") : "not judged without it"}`;
  }
  const target = `at most ${format(atMost)}${per ? "x" : ""}`;
  if (per && Number.isNaN(ratio)) return `${target}: not judged without the floor's ${per}`;
  return `${target}: ${(per ? ratio : value) <= atMost ? "met" : "MISSED"}`;
}

function describe(row: Row, results: Results): string[] {
  const figures = figuresOf(row, results);
  const lines = figures.map((figure) => {
    const target = row.targets?.find(({ of }) => of.includes(figure.name));
    const cells = [
      `  ${figure.name}`.padEnd(14),
      format(figure.value).padStart(7),
      (Number.isNaN(figure.ratio) ? "" : `${format(figure.ratio)}x`).padStart(7),
      `(${spread(figure)})`.padEnd(32),
      target ? verdict(figure, target, row, figures) : "",
    ];
    return cells.join(" ").trimEnd();
  });
  return lines.length ? ["", row.title, ...lines] : [];
}

/** Each figure, its multiple of the floor, the spread of its rounds, and how it stands to its target. */
export function report(results: Results): string {
  return ROWS.flatMap((row) => describe(row, results)).join("\n");
}
