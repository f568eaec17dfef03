import { renderSpinButton } from "preact-spinbutton/ssr";
import { expect, test } from "vitest";

export function leaks(browser) {
  test.for([
    ["component", ["listener", "timer"]],
    ["enhance", ["listener", "timer", "observer"]],
    ["Entry", ["listener"]],
  ])(
    "%s: 1,000 mounts and unmounts leave no listener, timer, observer or subscription",
    async ([host, used]) => {
      await browser.open({
        body: `<form>${renderSpinButton({ label: "Field", defaultValue: 0 })}</form>`,
        script: 'import "./tests/engines/in-page/mounts.ts";',
      });
      const outcome = await browser.run((name) => cycle(name, 1000), host);
      expect(outcome).toEqual({ changes: 1000, whileMounted: expect.arrayContaining(used), leftBehind: [] });
    },
  );
}
