import Big from "big.js";
import { createCodec } from "preact-spinbutton/core";
import { readForm } from "preact-spinbutton/read";
import { expect } from "vitest";
import "../engines/in-page/rules.ts";

const Exact = Big();
Exact.DP = 1000;

const CANONICAL = /^(-?(0|[1-9]\d*)(\.\d*[1-9])?)?$/;
/** The only number that may have a zero before it. */
const PADDED = /^(-?)0([1-9]\d{0,2}\.\d{3})$/;
const SHOW_COMMIT_MS = 500;
const PARENT_WAIT_MS = 3000;

const powerOf = ({ format }) => (format?.style === "percent" ? 100 : 1);

/** The number that a post stands for, or `undefined` for refused text. */
function numberOf(posted, props) {
  if (posted.startsWith("invalid:")) return undefined;
  return posted ? Exact(posted).div(powerOf(props)).toFixed() : null;
}

/**
 * Holds one sight of the field against a fresh codec and the server. `isSettled` says that the user committed this number
 * under these props. Any other may lie between the steps or digits, to which `"snap"` and `"allow"` have the server round.
 */
function expectAgreement({ text, posted, limit, isValid, valueNow }, { defaultValue, ...props }, isSettled) {
  const toWire = (exact) => (exact === null ? "" : Exact(exact).times(powerOf(props)).toFixed());
  const serverOn = (n, rules = props) => readForm({ n, a: limit }, { n: rules, a: { step: 1 } }).results.n;
  const verdict = serverOn(posted);
  if (posted.startsWith("invalid:")) {
    expect([posted, isValid, valueNow, verdict.ok], "refused text").toEqual([
      `invalid:${text}`,
      false,
      null,
      false,
    ]);
    return;
  }

  const wire = posted.replace(PADDED, "$1$2");
  expect(wire, "the post's shape").toMatch(CANONICAL);
  const reading = createCodec(props.locale, props.format).parse(text);
  expect([reading.ok, valueNow ?? ""], "readable text and aria-valuenow").toEqual([true, wire]);
  // A draft is posted as its commit would leave it.
  const shown = toWire(reading.exact);
  const settled = serverOn(shown.replace(/\d/, "0$&"), { ...props, validate: undefined });
  const mayBeRounded = !isSettled && !!props.offStep;
  const isShownInCents =
    mayBeRounded && props.format?.currency && wire && Exact(wire).round(2).toFixed() === shown;
  if (!isShownInCents) expect([shown, settled.ok && toWire(settled.exact)], "seen is posted").toContain(wire);

  const isServerRounding = mayBeRounded && (props.offStep === "snap" || props.format?.currency);
  if (isValid && isServerRounding) expect(verdict.ok, "the server's verdict").toBe(true);
  else if (isValid) expect(verdict.ok && toWire(verdict.exact), "the server's number").toBe(wire);
  // The field keeps a number that a program gave it, which the server would clamp or snap.
  else if (props.outOfRange === "clamp" || props.offStep === "snap")
    expect(verdict.ok && toWire(verdict.exact), "the server's refusal").not.toBe(wire);
  else expect(verdict.ok, "the server's refusal").toBe(false);
}

/** A signal that has held nothing but `null` is given JavaScript numbers. */
function isBelieved(believed, exact) {
  return believed === (typeof believed === "number" ? Number(exact) : exact);
}

/** Returns a function to call after each step of one run, which throws if the page has broken a promise. */
export function oracleFor({ kind, delay, props: first }) {
  const isOwnValue = kind === "uncontrolled" || kind === "auto";
  /** Whether the user's last edit has been committed. */
  let isCommitted = true;
  /** Whether a script or new bounds have moved the number, of which no callback hears. */
  let isMovedSilently = false;
  let now = 0;
  let lastHeard: { exact: string | null; at: number } | undefined;
  /** When a slow parent answers each commit, and when the field stops waiting for it. */
  const answers: number[] = [];
  let deadline = 0;
  /** The numbers that the last submit may send: what the user saw, and what the user last committed. */
  let meant = [];
  let before = first.defaultValue;
  let wasValid = true;
  /** The user's last commit under the present props. */
  let settled: string | null | undefined;

  function expectParentFollowed({ believed, unanswered }, exact) {
    const isRefused = kind === "refusing parent" && lastHeard && lastHeard.exact !== believed;
    const mayBeAhead = (unanswered || isRefused) && now < deadline;
    if (!mayBeAhead) expect(isBelieved(believed, exact), "the page knows the number").toBe(true);
    else if (unanswered && delay < PARENT_WAIT_MS && now < lastHeard.at + SHOW_COMMIT_MS && !isMovedSilently)
      expect(exact, "a slow parent's field shows the commit").toBe(lastHeard.exact);
    else expect([lastHeard.exact, believed], "the commit or the parent's value").toContain(exact);
  }

  function expectWritten({ input, by, text }, { posted }) {
    const isNumber = /^-?[\d.]+$/.test(text) && input === "named" && /^value/.test(by);
    if (isNumber && (isOwnValue || kind === "signal"))
      expect(posted.replace(PADDED, "$1$2"), "a script's number").toBe(text);
  }

  return function check({ action, props }, sight) {
    const { commit, click, call, write } = action;
    expect([sight.errors, sight.pastes], "errors and pastes").toEqual([[], action.paste ? 1 : 0]);
    const exact = numberOf(sight.posted, props);
    if (action.props) settled = undefined;
    else if ((commit || click) && sight.heard.length) settled = sight.heard.at(-1);
    expectAgreement(sight, props, exact === settled);
    if (write) expectWritten(write, sight);

    now += action.wait ?? 0;
    // Each answer that comes in time gives the parent the whole wait again.
    for (const at of answers)
      if (at <= now && at < deadline) deadline = Math.max(deadline, at + PARENT_WAIT_MS);
    if (sight.heard.length) {
      lastHeard = { exact: sight.heard.at(-1), at: now };
      isMovedSilently = false;
      deadline = now + PARENT_WAIT_MS;
      if (kind === "slow parent") answers.push(now + delay);
    }
    if ((write || action.props?.outOfRange) && !sight.heard.length) isMovedSilently = true;
    if (action.type || action.erase || action.paste || action.press || write) isCommitted = false;
    if (commit || click || call === "reset") isCommitted = true;
    if (isCommitted && sight.isValid && !(isOwnValue && isMovedSilently)) expectParentFollowed(sight, exact);

    const isSubmit = commit === "Enter" || click === "#send" || call === "requestSubmit";
    if (isSubmit) meant = [before, lastHeard?.exact];
    // Under "revert", Enter on a refused entry submits the number before it.
    if (isSubmit && !wasValid && props.outOfRange === "revert") meant.push(exact);
    expect(sight.submitted.length, "submits").toBeLessThanOrEqual(meant.length ? 1 : 0);
    if (isSubmit && sight.isValid && !/parent/.test(kind) && exact === before)
      expect(sight.submitted.length, "a valid field's submit goes out").toBe(1);
    for (const sent of sight.submitted) {
      const number = numberOf(sent.posted, props);
      expectAgreement(sent, props, number === settled);
      expect(sent.isValid, "a submit is valid").toBe(true);
      expect(meant, "a submit sends what the user meant").toContain(number);
      if (!isOwnValue)
        expect(isBelieved(sent.believed, number), "a submit sends the parent's number").toBe(true);
      meant = [];
    }
    [before, wasValid] = [exact, sight.isValid];
  };
}
