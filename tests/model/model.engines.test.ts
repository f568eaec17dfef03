import fc from "fast-check";
import { expect, test } from "vitest";
import { inEngines } from "../engines/harness/index.ts";
import { SEEDED } from "../support/arbitraries.ts";
import { ACTIONS_PER_RUN, KINDS, runs } from "./actions.ts";
import { drive, PAGE, stepsOf } from "./drive.ts";
import { oracleFor } from "./oracle.ts";

/** In each engine, over all kinds of field. Set `ACTIONS=5000` and `SEED` to explore. */
const ACTIONS = Number(process.env.ACTIONS ?? 240);
/** So many steps of a field that waited are taken with an eager one too. */
const COMPARED_STEPS = 4;
/** Only a valid field without a rule waits, which chance alone gives too seldom. */
const WAITING = { activation: "visible", validate: undefined, defaultValue: "5" };

/** The first step of a run that breaks a promise, with the story that leads to it. */
function faultIn(run, steps, sights, eagerSights) {
  const check = oracleFor(run);
  for (const [index, step] of steps.entries()) {
    try {
      check(step, sights[index]);
      if (eagerSights[index]) expect(sights[index], "as an eager field").toEqual(eagerSights[index]);
    } catch (error) {
      const story = steps
        .slice(0, index + 1)
        .map(({ action }, at) => `${JSON.stringify(action)} -> ${JSON.stringify(sights[at])}`);
      const eager = eagerSights[index] ? [`eager: ${JSON.stringify(eagerSights[index])}`] : [];
      return { index, report: [error.message, JSON.stringify(run), ...story, ...eager].join("\n") };
    }
  }
}

async function sightsIfEager(browser, run, steps) {
  // While a field waits, its named input is the visible one, so no eager field is written to in that way.
  if (steps[0].action.write?.input === "visible") return [];
  const eager = (props) => ({ ...props, activation: "eager" });
  const first = steps.slice(0, COMPARED_STEPS).map(({ action, props }) => ({ action, props: eager(props) }));
  return (await drive(browser, { ...run, props: eager(run.props) }, first)).sights;
}

inEngines(
  (browser) => {
    test("after every action, what is seen is what is posted", { timeout: 3_600_000 }, async () => {
      await browser.open(PAGE);
      const numRuns = Math.ceil(ACTIONS / ACTIONS_PER_RUN);
      const faults = [];
      let [checked, waited] = [0, 0];
      for (const [index, { live, fixed, delay, actions }] of fc
        .sample(runs, { seed: SEEDED.seed, numRuns, unbiased: true })
        .entries()) {
        const props = { name: "n", label: "Amount", ...fixed, ...live, ...(index % 5 === 0 && WAITING) };
        const run = { kind: KINDS[index % KINDS.length], delay, props };
        const steps = stepsOf({ ...run, actions });
        const { sights, wasWaiting } = await drive(browser, run, steps);
        const fault = faultIn(run, steps, sights, wasWaiting ? await sightsIfEager(browser, run, steps) : []);
        if (fault) faults.push(fault.report);
        checked += fault ? fault.index + 1 : steps.length;
        waited += Number(wasWaiting);
      }
      const counts = `${checked} actions checked in ${numRuns} runs, ${waited} of which began with a waiting field`;
      if (process.env.ACTIONS) console.log(`${browser.engine}, seed ${SEEDED.seed}: ${counts}`);
      if (faults.length) throw new Error(`${faults.length} runs failed.\n\n${faults.join("\n\n")}`);
      expect(waited).toBeGreaterThan(0);
    });
  },
  { backForwardCache: false },
);
