import { withDefaults } from "../../field/options.ts";
import { type Defaults, type Framework, useRecord } from "./framework.ts";
import { isSame } from "./props.ts";

/** A provider's defaults over those around it. They stay one function while they mean the same, so that no field renders again. */
export function useProvided(framework: Framework, own: object): Defaults {
  const values = framework.useDefaults()(own);
  const defaults: Defaults = (props) => withDefaults(values, props);
  const last = useRecord(framework, () => ({ values, defaults }));
  if (!isSame(values, last.values)) Object.assign(last, { values, defaults });
  return last.defaults;
}
