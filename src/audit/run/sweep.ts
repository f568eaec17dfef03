// Finds the fields that appear on scrolling.
import type { Finder, Found } from "../in-page/finder.ts";
import { createSweep } from "../in-page/scroller.ts";
import { EVERY_RULE } from "../report/report.ts";
import type { Driver } from "./driver.ts";
import type { Session } from "./session.ts";

const MOST_SCREENS = 200;
/** How long one screen may take to load what it shows. */
const SCREEN_PATIENCE_MS = 1500;
/** The waiting for all screens together, and again for requests at the end. A page that polls would use up the patience of each. */
const SWEEP_PATIENCE_MS = 6000;
/** The driver hears of a request only some time after the page has made it, and later still on a busy machine. */
const REQUEST_NEWS_MS = 750;

/** An IntersectionObserver reports after one frame, and what it starts shows by the next. */
function twoFrames({ nextFrame }: Driver): Promise<void> {
  return nextFrame().then(nextFrame);
}

/** Waits while the page `isBusy`, for `limitMs` at most. Returns how long it waited. */
async function waitOut(driver: Driver, limitMs: number, isBusy: () => unknown): Promise<number> {
  const start = driver.now();
  let waitedMs = 0;
  for (; waitedMs < limitMs && (await isBusy()); waitedMs = driver.now() - start) await twoFrames(driver);
  return waitedMs;
}

/** Scrolls through the whole page, and returns every field that was within reach on some screen. */
export async function sweep({ driver, log }: Session, finder: Finder): Promise<Found[]> {
  const { networkTime, isFetching, hasTimer } = driver;
  const { scrollOn, isEndless } = createSweep(finder.scope);
  const fields = new Set<Found>();
  let [screens, patienceMs] = [0, SWEEP_PATIENCE_MS];
  const begunAt = await networkTime();
  await driver.letFramesLoad(true);
  for (; screens < MOST_SCREENS; screens++) {
    const scrolledAt = await networkTime();
    driver.markTimers();
    if (!scrollOn()) break;
    await twoFrames(driver);
    patienceMs -= await waitOut(
      driver,
      Math.min(SCREEN_PATIENCE_MS, patienceMs),
      () => hasTimer({ longestMs: SCREEN_PATIENCE_MS, sinceMark: true }) || isFetching(scrolledAt),
    );
    for (const found of finder.find()) fields.add(found);
  }

  // What a slow server or a busy machine has held up on any screen gets one more chance.
  if (screens > 0) {
    await waitOut(driver, SCREEN_PATIENCE_MS, () => hasTimer({ longestMs: SCREEN_PATIENCE_MS }));
    await driver.sleep(REQUEST_NEWS_MS);
    if ((await waitOut(driver, SWEEP_PATIENCE_MS, () => isFetching(begunAt))) >= SWEEP_PATIENCE_MS)
      log.couldNotJudge(EVERY_RULE, "the page was still loading something when the audit stopped scrolling");
    await twoFrames(driver);
    for (const found of finder.find()) fields.add(found);
  }
  await driver.letFramesLoad(false);
  if (screens === MOST_SCREENS || isEndless()) {
    log.couldNotJudge(EVERY_RULE, "the page goes on beyond where the audit stopped scrolling");
  }
  return [...fields];
}
