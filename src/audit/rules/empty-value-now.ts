import { toNumber } from "../in-page/numbers.ts";
import type { Reading } from "../in-page/reader.ts";
import { quote } from "../run/field.ts";
import type { Rule } from "./rule.ts";

/** Zero is how many fields say "nothing". */
const keepsValue = ({ text, valueNow }: Reading): boolean => text === "" && !!toNumber(valueNow);

export const emptyValueNow: Rule = {
  id: "empty-value-now",
  severity: "warning",
  wcag: ["4.1.2"],
  summary: "An emptied field does not keep its last aria-valuenow",
  fix: "Remove aria-valuenow while the field is empty.",
  checks: {
    async empty(field, { fail, skip }) {
      if (!field.isValueNowTrusted) return skip("aria-valuenow was already wrong");
      const reading = await field.until((later) => !keepsValue(later));
      if (keepsValue(reading))
        await fail(`The field is empty, but aria-valuenow is ${quote(reading.valueNow)}.`);
    },
  },
};
