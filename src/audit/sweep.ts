import type { FieldInfo } from "./in-page/finder.ts";
import { EVERY_RULE } from "./recorder.ts";
import type { Session } from "./session.ts";
import { now } from "./time.ts";

const MOST_SCREENS = 200;
/** How long one screen may take to load what it shows. */
const SCREEN_PATIENCE_MS = 1500;
/** The waiting for all screens together. A page that polls would use up the patience of each. */
const SWEEP_PATIENCE_MS = 6000;

/** A moment, by the page's clock and by the audit's. */
interface Moment {
  inPage: number;
  here: number;
}

/** Waits for the timers and requests that began at `since` or later. Returns how much of `patienceMs` that took. */
async function outlastWork({ driver }: Session, since: Moment, patienceMs: number): Promise<number> {
  const isBusy = async () =>
    (await driver.guard.busyForMs({ longestMs: SCREEN_PATIENCE_MS, setSince: since.inPage })) > 0 ||
    driver.guard.isFetching(since.here);
  // An IntersectionObserver reports after one frame, and what it starts shows by the next.
  const twoFrames = () => driver.nextFrame().then(driver.nextFrame);
  await twoFrames();
  const start = now();
  let waitedMs = 0;
  for (; waitedMs < patienceMs && (await isBusy()); waitedMs = now() - start) await twoFrames();
  return waitedMs;
}

/** Scrolls through the whole page, and returns every field that was within reach on some screen. */
export async function sweep(session: Session): Promise<FieldInfo[]> {
  const { driver, recorder } = session;
  const { probe } = driver;
  const fields = new Map<number, FieldInfo>();
  let [screens, patienceMs] = [0, SWEEP_PATIENCE_MS];
  await driver.guard.whileFramesLoad(async () => {
    for (; screens < MOST_SCREENS; screens++) {
      const start = { inPage: await driver.guard.pageTime(), here: now() };
      if (!(await probe.scrollOn())) return;
      patienceMs -= await outlastWork(session, start, Math.min(SCREEN_PATIENCE_MS, patienceMs));
      for (const info of await probe.find()) fields.set(info.id, info);
    }
  });
  if (screens === MOST_SCREENS || (await probe.isEndless())) {
    recorder.couldNotJudge(EVERY_RULE, "the page goes on beyond where the audit stopped scrolling");
  }
  return [...fields.values()];
}
