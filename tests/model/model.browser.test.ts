import Big from "big.js";
import fc from "fast-check";
import { createCodec } from "preact-spinbutton/core";
import { readSpinButton, renderSpinButton } from "preact-spinbutton/ssr";
import { expect, test } from "vitest";
import { bundle } from "../../scripts/bundles.ts";
import { useSite } from "../stacks/site.ts";
import { SEEDED } from "../support/arbitraries.ts";
import { ACTIONS_PER_RUN, KINDS, runs } from "./actions.ts";

/** Over all kinds of field. Set `ACTIONS=20000` and `SEED` to explore. */
const ACTIONS = Number(process.env.ACTIONS ?? 600);
const site = useSite();
const call = (name, ...given) => site.page.evaluate(([name, given]) => model[name](...given), [name, given]);

async function perform({ type, erase, select, paste, commit, click, press, call: method, wait }, isFocused) {
  const { keyboard } = site.page;
  if (select) return call("select", ...select);
  if (method) return call(method);
  if (wait) return call("wait", wait);
  if (click) return site.page.click(click, { force: true });
  if (!isFocused) await call("focus");
  if (!paste) return keyboard.press(type ?? erase ?? commit ?? press);
  await site.page.evaluate((text) => navigator.clipboard.writeText(text), paste);
  return keyboard.press("Control+v");
}

/** Holds one sight of the field against a fresh codec and the server. Returns the number that it posts, if it is valid. */
function expectAgreement({ text, posted, isValid, valueNow }, { defaultValue, ...props }) {
  const power = props.format?.style === "percent" ? 100 : 1;
  const toWire = (exact) => (exact === null ? "" : Big(exact).times(power).toFixed());
  const serverOn = (wire) => readSpinButton({ n: wire && `plain:${wire}` }, props);
  if (posted.startsWith("invalid:")) {
    expect([posted, isValid, valueNow]).toEqual([`invalid:${text}`, false, null]);
    return undefined;
  }

  const wire = posted.replace(/^(-?)0(?=\d)/, "$1");
  const reading = createCodec(props.locale, props.format).parse(text);
  expect([reading.ok, valueNow ?? ""]).toEqual([true, wire]);
  // A draft is posted as its commit would leave it.
  const settled = serverOn(toWire(reading.exact));
  expect([toWire(reading.exact), settled.ok && toWire(settled.exact)]).toContain(wire);
  if (isValid) expect(serverOn(wire).ok).toBe(true);
  // The field keeps a number that a program gave it out of range, which the server would clamp.
  else if (props.outOfRange !== "clamp") expect(serverOn(wire).ok).toBe(false);
  return isValid ? (wire ? Big(wire).div(power).toFixed() : null) : undefined;
}

async function drive(kind, { live, fixed, actions }) {
  let props = { name: "n", label: "Amount", ...fixed, ...live };
  const html = () => renderSpinButton(props);
  await call("mount", kind, props, html());
  /** Whether new bounds have moved the number, of which no callback hears. */
  let isRefitted = false;
  let sight = await call("observe");

  for (const [index, action] of actions.entries()) {
    if (action.props) {
      props = { ...props, ...action.props };
      await call("update", props, html());
    } else await perform(action, sight.isFocused);
    sight = await call("observe");
    try {
      const exact = expectAgreement(sight, props);
      isRefitted = action.props?.outOfRange ? true : isRefitted && !sight.heard;
      const isCommitted = action.commit || action.click || action.call === "reset";
      const isOwnValue = kind === "uncontrolled" || kind === "auto";
      if (isCommitted && exact !== undefined && !(isOwnValue && isRefitted))
        expectBelieved(sight.believed, exact);
      for (const sent of sight.submitted) {
        const number = expectAgreement(sent, props);
        if (isOwnValue) expect(number).not.toBeUndefined();
        else expectBelieved(sent.believed, number);
      }
    } catch (error) {
      const story = { kind, fixed, live, actions: actions.slice(0, index + 1), sight };
      throw new Error(`${error.message}\n${JSON.stringify(story)}`, { cause: error });
    }
  }
}

/** A signal that has held nothing but `null` is given JavaScript numbers. */
function expectBelieved(believed, exact) {
  expect(believed).toBe(typeof believed === "number" ? Number(exact) : exact);
}

test.for(KINDS)(
  "%s: after every action, what is seen is what is posted",
  { timeout: 3_600_000 },
  async (kind) => {
    Big.DP = 1000;
    await site.open('<form><div></div><button id="send">Send</button></form>');
    await site.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await site.page.addScriptTag({
      content: await bundle('import "./tests/model/in-page.tsx";', { ignoreAnnotations: true }),
    });
    const numRuns = Math.ceil(ACTIONS / KINDS.length / ACTIONS_PER_RUN);
    for (const run of fc.sample(runs, {
      seed: SEEDED.seed * KINDS.length + KINDS.indexOf(kind),
      numRuns,
      unbiased: true,
    })) {
      await drive(kind, run);
    }
  },
);
