import Big from "big.js";
import fc from "fast-check";

/** A fixed seed keeps CI repeatable. Set `SEED` to explore. */
export const SEEDED = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) };

/** Canonical decimals of up to `digits` digits, with the point anywhere among them. */
export function decimals(digits = 40) {
  return fc
    .integer({ min: 1, max: digits })
    .chain((length) =>
      fc.tuple(fc.bigInt(1n - 10n ** BigInt(length), 10n ** BigInt(length) - 1n), fc.nat(length)),
    )
    .map(([units, scale]) => Big(`${units}e-${scale}`).toFixed());
}
