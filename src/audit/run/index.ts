// The run happens inside the page, so that rules read the DOM directly. A driver brings it input from outside.
import { type AxeFactory, createChecker } from "../in-page/checker.ts";
import { all, isRendered } from "../in-page/dom.ts";
import { createFinder } from "../in-page/finder.ts";
import { fullSelectorOf } from "../in-page/frames.ts";
import type { Log } from "../report/recorder.ts";
import { RULES } from "../rules/index.ts";
import { discover } from "./discover.ts";
import { drill } from "./drill.ts";
import type { Driver } from "./driver.ts";
import type { Field } from "./field.ts";
import { LAYOUT_RULES } from "./inspect.ts";
import { watchedField } from "./judge.ts";
import { type Audited, auditWithoutScripts } from "./scripts-off.ts";
import { type RunSettings, Session } from "./session.ts";

const FIELD_POLL_MS = 100;
const NO_LAYOUT = "it needs a browser's layout";
const NO_RELOAD = "only the spinbutton-audit command loads the page with scripts off";

export type Run = ReturnType<typeof createRun>;

export function createRun(scope: Element, settings: RunSettings, driver: Driver, log: Log, axe: AxeFactory) {
  const checker = createChecker(axe, settings.exclude);
  const finder = createFinder(scope, settings, checker);
  const session = new Session(driver, log, settings, checker);

  /** `isReloaded` tells whether `auditWithoutScripts` is to follow. */
  async function audit(isReloaded = false): Promise<Audited> {
    for (const id of driver.screen ? [] : LAYOUT_RULES) log.couldNotJudge(id, NO_LAYOUT);
    for (const { id, isVisual, strictChecks, withoutScripts } of RULES) {
      if (isVisual && !driver.screen) log.couldNotJudge(id, NO_LAYOUT);
      if (strictChecks && !settings.strict) log.couldNotJudge(id, "strict mode is off");
      if (withoutScripts && !isReloaded) log.couldNotJudge(id, NO_RELOAD);
    }

    const { chosen, everyField, listUnexamined } = await discover(session, finder);
    const fields: Field[] = [];
    for (const found of chosen) {
      await session.settler.arrive(found);
      const widget = found.widget();
      if (!widget) {
        throw new Error(`The field ${found.info.selector} left the page before it could be audited.`);
      }
      // A field that was taken over as it came into view may have handed its name to a hidden input.
      found.info.selector = fullSelectorOf(widget.element);
      log.auditing(found.info);
      fields.push(watchedField(session, found, found.info));
    }
    if (fields.length > 0) await drill(session, fields);
    await listUnexamined();
    return {
      fields: fields.map(({ info, initial }) => ({ info, isLocked: !!initial.lock })),
      everyField: everyField.map(({ info }) => info),
    };
  }

  return {
    audit,
    auditWithoutScripts: (audited: Audited) => auditWithoutScripts(session, finder.findControls(), audited),
    fieldsNow: async () => finder.find().map(({ info }) => info),
    asksForPassword: async () => all("input[type=password]", scope).some(isRendered),
    async awaitField(ms: number): Promise<void> {
      const deadline = driver.now() + ms;
      while (!finder.hasField() && driver.now() < deadline) await driver.sleep(FIELD_POLL_MS);
    },
  };
}
