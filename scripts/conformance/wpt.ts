import { Adjustment, createCodec, SpinModel } from "../../src/core.ts";
import { resolve } from "../../src/field/settings.ts";
import { readWritten } from "../../src/markup/wire.ts";
import { readSpinButton } from "../../ssr/index.ts";
import { type Outcome, readLines } from "./suite.ts";

interface Line {
  op: string;
  attrs: Partial<Record<"min" | "max" | "step" | "required", string>>;
  value: string;
  n?: number;
  expect: unknown;
}

const FLAGS: Record<string, string> = {
  stepMismatch: "off-step",
  rangeOverflow: "too-high",
  rangeUnderflow: "too-low",
};

/** Why the product differs from a native input on this line, if it does so on purpose. */
function exemption({ op, attrs: { min, max, step, required }, value, expect }: Line): string | undefined {
  if (step === "any" && op.startsWith("step")) return "without a grid keys move by 1, where stepUp() throws";
  if (step && !(Number(step) > 0)) return "a step that is not a positive number is a RangeError, not 1";
  if (min && max && Number(min) > Number(max)) return "min above max is a RangeError";
  if (op === "stepMismatch" && !step && expect) return "without a step any decimal is accepted";
  if (op === "badInput")
    return `assigning "${value}" empties a native input; posted, it goes to the locale's parser instead`;
  if (op === "type" && required !== undefined)
    return "unreadable text is not-a-number, never taken for empty";
  return undefined;
}

function matches({ op, attrs, value, n = 1, expect }: Line): boolean {
  // An empty attribute is an absent one.
  const [min, max, step] = [attrs.min || undefined, attrs.max || undefined, attrs.step || undefined];
  const result = readSpinButton({ field: value }, { name: "field", min, max, step });

  if (op === "sanitize") {
    // This is about a value that a program assigns. A post may be a person's text, and goes on to the locale's parser.
    const { exact } = readWritten(value, resolve({ min, max, step, fallback: "number" }));
    return expect === "" ? exact === null : exact !== null && +exact === Number(expect) + 0;
  }
  if (op in FLAGS) return (!result.ok && result.error === FLAGS[op]) === expect;
  if (op === "type") {
    const reading = createCodec("en").parse(value);
    const native = expect as { value: string; badInput: boolean };
    return reading.ok ? !native.badInput && reading.exact === native.value : native.badInput;
  }
  if (op !== "stepUp" && op !== "stepDown") throw new Error(`Unknown operation ${op}`);
  const model = new SpinModel({
    adjustment: new Adjustment({ lower: min, upper: max, stepIncrement: step }),
  });
  model.value = value || null;
  for (let count = 0; count < n; count++) model.spin(op === "stepUp" ? "stepForward" : "stepBackward");
  return model.exact === expect;
}

export function replayWpt(path: string): Outcome {
  const lines = readLines<Line>(path);
  const describe = ({ op, attrs, value }: Line): string =>
    `${op} ${JSON.stringify(attrs)} ${JSON.stringify(value)}`;
  const exempt = lines.filter(exemption);
  const misses = lines.filter((line) => !exemption(line) && !matches(line)).map(describe);
  return {
    summary: `${lines.length - exempt.length - misses.length} right, ${misses.length} wrong, ${exempt.length} do not apply`,
    misses,
    notes: exempt.map((line) => `${describe(line)}: ${exemption(line)}`),
  };
}
