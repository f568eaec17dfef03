import type { RunOptions } from "axe-core";

/** WCAG 2.2 AA and axe's best practices. Naming the `wcag22aa` tag turns on `target-size`. */
export const AXE_OPTIONS = {
  runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"],
  resultTypes: ["violations"],
} satisfies RunOptions;
