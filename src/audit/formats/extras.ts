import type { Target } from "../command/target.ts";
import type { Finding } from "../report.ts";

/** What some formats need besides the report. */
export interface Extras {
  targets: Target[];
  /** Base64 PNGs. */
  pictures: Map<Finding, string>;
  /** What the first release called the field of each finding, where that is known. */
  formerNames?: Map<Finding, string>;
  omitsBaselined?: boolean;
}
