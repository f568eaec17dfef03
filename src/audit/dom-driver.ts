import { axeFactorySource } from "./axe-source.ts";
import { type Driver, type Guard, remoteProbe } from "./driver.ts";
import type * as InPage from "./in-page/probe.ts";
import { PROBE_CODE } from "./page-code.ts";
import type { Settings } from "./settings.ts";
import { sleep } from "./time.ts";

/** jsdom runs animation frames sixty times a second, if at all. */
const FRAME_MS = 20;

export function compile<Value>(source: string): Value {
  return new Function(`return ${source}`)();
}

/** Drives a DOM that has no browser behind it, such as jsdom. */
export function driveDom(scope: Element, guard: Guard, { axeLibrary, include, exclude }: Settings): Driver {
  const { documentElement, defaultView } = scope.ownerDocument;
  const { createProbe, createSimulator } = compile<(view: unknown) => typeof InPage>(PROBE_CODE)(defaultView);
  const probe = createProbe(scope, { include, exclude }, compile(axeFactorySource(axeLibrary)));
  const simulator = createSimulator(documentElement);
  /** Lets the page react, as it does between two real events. */
  const thenYield =
    <Parameters extends unknown[]>(act: (...parameters: Parameters) => void) =>
    (...parameters: Parameters) => {
      act(...parameters);
      return sleep(0);
    };

  return {
    guard,
    probe: remoteProbe(async (name, parameters) => Reflect.apply(probe[name], probe, parameters)),
    nextFrame: () => sleep(FRAME_MS),
    press: thenYield(simulator.press),
    async type(text) {
      const sendChange = simulator.type(text);
      await sleep(0);
      // The audit always leaves a field after typing, which is when a browser sends this.
      sendChange?.();
    },
    mouse: {
      async moveTo(id, stepper) {
        const target = probe.aim(id, stepper) && probe.target(id, stepper);
        if (target) simulator.moveTo(target);
        return !!target;
      },
      moveAway: thenYield(() => simulator.moveTo(documentElement)),
      down: thenYield(simulator.down),
      up: thenYield(simulator.up),
      wheel: thenYield(simulator.wheel),
    },
  };
}
