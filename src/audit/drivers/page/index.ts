// What the drivers run inside a page.
export { createRun } from "../../run/index.ts";
export { openBridge } from "./bridge.ts";
export { createSimulator } from "./simulator.ts";
