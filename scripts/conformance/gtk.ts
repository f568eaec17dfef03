import { isDeepStrictEqual } from "node:util";
import { Adjustment, type AdjustmentOptions, SpinModel } from "../../src/core.ts";
import { type Outcome, readLines } from "./suite.ts";

type State = Record<string, number | string | null | undefined>;

interface Call {
  op: string;
  args: never[];
}

interface Trace {
  name: string;
  init: AdjustmentOptions & {
    withRange?: [number, number, number];
    digits?: number;
    wrap?: boolean;
    snapToTicks?: boolean;
    updatePolicy?: string;
  };
  start: State;
  steps: (Call & { state: State; signals: string[]; result?: number; quirk?: string })[];
}

interface Subject {
  call(call: Call): unknown;
  state(): State;
  /** GTK's spin button also signals a mere reprint. Ours signals real changes only. */
  signalsReprints?: boolean;
}

const PROPERTIES = ["value", "lower", "upper", "stepIncrement", "pageIncrement", "pageSize"] as const;

function stateOf(adjustment: Adjustment): State {
  return Object.fromEntries(PROPERTIES.map((name) => [name, adjustment[name]]));
}

/** `setPageSize` assigns `pageSize`; any other operation is the method of its name. */
function invoke(target: object, { op, args }: Call): unknown {
  const method: unknown = Reflect.get(target, op);
  if (typeof method === "function") return method.apply(target, args);
  const property = op.replace(/^[gs]et(.)/, (_, first: string) => first.toLowerCase());
  if (!(property in target)) throw new Error(`Unknown operation ${op}`);
  return op.startsWith("get") ? Reflect.get(target, property) : Reflect.set(target, property, args[0]);
}

function adjustmentSubject({ init }: Trace, signals: string[]): Subject {
  const adjustment = new Adjustment(init);
  for (const name of ["changed", "value-changed"] as const) adjustment.on(name, () => signals.push(name));
  function call({ op, args }: Call): unknown {
    if (op === "batch") return adjustment.batch(() => args.forEach(call));
    if (op !== "configure") return invoke(adjustment, { op, args });
    return adjustment.configure(Object.fromEntries(PROPERTIES.map((name, index) => [name, args[index]])));
  }
  return { call, state: () => stateOf(adjustment) };
}

function spinSubject({ init }: Trace, signals: string[]): Subject {
  const model = init.withRange
    ? SpinModel.withRange(...init.withRange)
    : new SpinModel({
        adjustment: new Adjustment(init),
        digits: init.digits,
        wrap: init.wrap,
        outOfRange: init.updatePolicy === "always" ? "clamp" : "revert",
        offStep: init.snapToTicks ? "snap" : "allow",
      });
  for (const name of ["value-changed", "wrapped"] as const) model.on(name, () => signals.push(name));
  let hasDraft = false;
  /** GTK's `spin` ignores typed text, and keeps it if nothing moves. Ours commits it first, as GTK's keys do. */
  function spinPastDraft(call: Call): void {
    const { text, exact, digits } = model;
    // Other digits drop the text, and leave the value alone.
    Object.assign(model, { digits: digits ? 0 : 1 });
    Object.assign(model, { digits });
    invoke(model, call);
    hasDraft = model.exact === exact && text !== model.text;
    if (hasDraft) model.text = text;
  }
  return {
    call(call) {
      if (call.op === "setText") hasDraft = true;
      return call.op === "spin" && hasDraft ? spinPastDraft(call) : invoke(model, call);
    },
    state: () => ({
      ...stateOf(model.adjustment),
      value: model.value,
      text: model.text,
      digits: model.digits,
    }),
    signalsReprints: true,
  };
}

function replay(path: string, create: (trace: Trace, signals: string[]) => Subject): Outcome {
  const traces = readLines<Trace>(path);
  const misses: string[] = [];
  let steps = 0;
  for (const trace of traces) {
    const signals: string[] = [];
    const subject = create(trace, signals);
    const stateLike = (expected: State): State => {
      const state = subject.state();
      return Object.fromEntries(Object.keys(expected).map((key) => [key, state[key]]));
    };
    const matches = (where: string, actual: unknown, expected: unknown): boolean => {
      // Through JSON, so that -0 equals 0.
      const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
      const isEqual = isDeepStrictEqual(JSON.parse(got), JSON.parse(wanted));
      if (!isEqual) misses.push(`${trace.name}, ${where}: expected ${wanted}, got ${got}`);
      return isEqual;
    };

    if (!matches("start", stateLike(trace.start), trace.start)) continue;
    let previous = trace.start.value;
    for (const [index, step] of trace.steps.entries()) {
      if (step.quirk) break;
      const result = subject.call(step);
      const isReprint = subject.signalsReprints && step.state.value === previous;
      const expected = step.signals.filter((signal) => !isReprint || signal !== "value-changed");
      const actual = [stateLike(step.state), signals.splice(0), "result" in step ? result : null];
      if (
        !matches(`step ${index} (${step.op} ${step.args})`, actual, [
          step.state,
          expected,
          step.result ?? null,
        ])
      )
        break;
      previous = step.state.value;
      steps++;
    }
  }
  return {
    summary: `${traces.length - misses.length} of ${traces.length} traces match (${steps} steps)`,
    misses,
  };
}

export const replayAdjustment = (path: string): Outcome => replay(path, adjustmentSubject);
export const replaySpin = (path: string): Outcome => replay(path, spinSubject);
