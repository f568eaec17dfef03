import type { Browser } from "playwright-core";
import { type Built, gzippedBytes } from "./build.ts";
import { bareFields } from "./fields/bare.ts";
import { Tab } from "./tab.ts";

export const FIELDS = 1000;
const MANY_FIELDS = 10_000;
export const REFUSED_COUNTS = [500, 1000, 2000] as const;
export const BARE_COUNTS = [1000, 5000] as const;
const WARM_UP_STEPS = 5;
const STEPS = 20;
/** A held key's pace. Zag loses steps that come faster than frames. */
const KEY_REPEAT_MS = 33;
const SERVER_WARM_UP_MS = 1000;
/** Long enough for several collections. */
const SERVER_ROUND_MS = 300;
const SCALE_SERVER_ROUNDS = 5;
const FRAMEWORKS = ["preact", "preact/*", "react", "react/*", "react-dom", "react-dom/*"];

export type Sample = Record<string, number>;

export interface Measure {
  readonly rounds: number;
  /** Fewer rounds for the peers, which are slow, where no target depends on them. */
  readonly peerRounds?: number;
  /** Whether a contender takes part. Default: all do. */
  admits?(contender: Built): boolean;
  /** Runs once before the rounds, for code that a server runs warm. */
  warmUp?(contender: Built): Promise<unknown>;
  take(contender: Built, browser: () => Promise<Browser>): Promise<Sample>;
}

async function hydrate(tab: Tab): Promise<void> {
  await tab.call("hydrate()");
  await tab.call("settle()");
}

async function timeHydration(tab: Tab, count: number): Promise<Sample> {
  const before = await tab.heap();
  const { total } = await tab.time(() => tab.call("hydrate()"));
  const ready = Number(await tab.call("settle()"));
  return { hydration: total, ready, heap: ((await tab.heap()) - before) / count / 1000 };
}

/** The CPU time of one turn of a member of the page's `bench` that repeats its work and returns how often. */
async function timeEach(tab: Tab, member: string): Promise<number> {
  let turns = 0;
  const { total } = await tab.time(async () => {
    turns = Number(await tab.call(member));
  });
  return total / turns;
}

/** Real presses of the Up key in the middle field. */
async function step(tab: Tab): Promise<Sample> {
  const press = async (times: number): Promise<void> => {
    for (let pressed = 0; pressed < times; pressed++) {
      await tab.page.keyboard.press("ArrowUp", { delay: KEY_REPEAT_MS });
    }
    await tab.call("frame()");
  };
  await tab.call("focusMiddle()");
  await press(WARM_UP_STEPS);
  const { script, total } = await tab.time(() => press(STEPS));
  await tab.call(`checkMiddle(${WARM_UP_STEPS + STEPS})`);
  return { step: script / STEPS, stepTotal: total / STEPS };
}

function inPage(rounds: number, measure: (tab: Tab) => Promise<Sample>): Measure {
  return { rounds, take: async (contender, browser) => Tab.use(await browser(), contender, FIELDS, measure) };
}

/** Takes `figure` on pages of each size, as `figure500` and so on. `figureGrowth` is the last against the first. */
async function bySize(
  figure: string,
  counts: readonly number[],
  take: (count: number) => Promise<number>,
): Promise<Sample> {
  const sample: Sample = {};
  for (const count of counts) sample[figure + count] = await take(count);
  const times = Object.values(sample);
  return { ...sample, [`${figure}Growth`]: Number(times.at(-1)) / Number(times[0]) };
}

const warmUpServer = ({ renderer }: Built): Promise<unknown> => renderer.time(FIELDS, SERVER_WARM_UP_MS);

async function fastestRender({ renderer }: Built, count: number): Promise<number> {
  const times: number[] = [];
  while (times.length < SCALE_SERVER_ROUNDS) times.push((await renderer.time(count, SERVER_ROUND_MS)).ms);
  return Math.min(...times);
}

export const MEASURES: Record<string, Measure> = {
  size: {
    rounds: 1,
    admits: ({ kind }) => kind !== "eager",
    take: async ({ script, framework }) => ({
      size: (await gzippedBytes(script, FRAMEWORKS)) / 1000,
      shipped: (await gzippedBytes(script + framework)) / 1000,
    }),
  },
  server: {
    rounds: 15,
    peerRounds: 5,
    // These have the server code of another contender.
    admits: ({ kind, name }) => kind !== "eager" && name !== "zag-plain",
    warmUp: warmUpServer,
    async take({ renderer }) {
      const { ms, bytes } = await renderer.time(FIELDS, SERVER_ROUND_MS);
      return { server: ms, html: bytes / FIELDS };
    },
  },
  check: inPage(1, async (tab) => {
    await hydrate(tab);
    await tab.call("stepEveryField()");
    return { checked: FIELDS };
  }),
  hydration: inPage(5, (tab) => timeHydration(tab, FIELDS)),
  // Apart from the hydration time, which tracing would add to.
  task: { ...inPage(5, async (tab) => ({ task: await tab.longestTask(() => hydrate(tab)) })), peerRounds: 1 },
  rerender: {
    ...inPage(3, async (tab) => {
      await hydrate(tab);
      const writes = Number(await tab.call("countRerenderWrites()"));
      return { writes, rerender: await timeEach(tab, "rerenderRepeatedly()") };
    }),
    peerRounds: 1,
    admits: ({ hasParent = false }) => hasParent,
  },
  step: {
    ...inPage(2, async (tab) => {
      await hydrate(tab);
      return step(tab);
    }),
    peerRounds: 1,
    admits: ({ kind }) => kind !== "eager",
  },
  scale: {
    rounds: 2,
    // React Aria alone would need more than a gigabyte.
    admits: ({ kind, name }) => (kind === "ours" && name !== "ours-react") || name === "floor",
    warmUp: warmUpServer,
    async take(contender, browser) {
      const atSize = async (count: number): Promise<Sample> => ({
        ...(await Tab.use(await browser(), contender, count, (tab) => timeHydration(tab, count))),
        server: await fastestRender(contender, count),
      });
      const [few, many] = [await atSize(FIELDS), await atSize(MANY_FIELDS)];
      const growth = (name: string): number => Number(many[name]) / Number(few[name]);
      return {
        serverGrowth: growth("server"),
        hydrationGrowth: growth("hydration"),
        heapGrowth: growth("heap") * (MANY_FIELDS / FIELDS),
      };
    },
  },
  refused: {
    rounds: 2,
    // Every field must have its text input before it can be given text.
    admits: ({ kind }) => kind === "eager",
    take: (contender, browser) =>
      bySize("refused", REFUSED_COUNTS, async (count) =>
        Tab.use(await browser(), contender, count, async (tab) => {
          await hydrate(tab);
          await tab.call("refuseEveryField()");
          return timeEach(tab, "readFormRepeatedly()");
        }),
      ),
  },
  bare: {
    rounds: 3,
    admits: ({ name }) => name === "auto",
    take: (contender, browser) =>
      bySize("bare", BARE_COUNTS, async (count) => {
        const enhance = async (tab: Tab): Promise<number> =>
          (await tab.time(() => tab.call("hydrate()"))).total;
        return Tab.use(await browser(), contender, count, enhance, bareFields(count));
      }),
  },
};
