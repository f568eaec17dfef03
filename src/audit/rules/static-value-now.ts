import { toNumber } from "../in-page/numbers.ts";
import { quote } from "../run/field.ts";
import { edit } from "./no-js-fallback.ts";
import type { Rule } from "./rule.ts";

export const staticValueNow: Rule = {
  id: "static-value-now",
  severity: "warning",
  wcag: ["4.1.2"],
  summary: "With scripts off, aria-valuenow does not go stale",
  fix: "If the page may be used without scripts, leave aria-valuenow for the script to add.",
  async withoutScripts(twin, { fail }) {
    if (!twin || twin.initial.lock || twin.initial.valueNow === null) return;
    const digit = await edit(twin);
    const { text, valueNow } = twin.read();
    if (text !== digit || toNumber(valueNow) === Number(digit)) return;
    await fail(`With scripts off, aria-valuenow stays ${quote(valueNow)} after ${digit} is typed.`);
  },
};
