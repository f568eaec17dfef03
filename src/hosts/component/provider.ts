import { withDefaults } from "../../field/options.ts";
import { type Framework, useRecord } from "./framework.ts";
import { isSame } from "./props.ts";

/** A provider's defaults over those around it: the same object while its content is the same, so that no field renders again. */
export function useProvided(framework: Framework, own: object): object {
  const defaults = withDefaults(framework.useDefaults(), own);
  const last = useRecord(framework, () => ({ defaults }));
  if (!isSame(defaults, last.defaults)) last.defaults = defaults;
  return last.defaults;
}
