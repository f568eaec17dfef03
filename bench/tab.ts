import type { Browser, CDPSession, Page } from "playwright-core";
import type { Built } from "./build.ts";

/** Main-thread CPU time, in milliseconds. `script` leaves out the style and layout that a script forces. */
export type Times = Record<"total" | "script" | "style" | "layout", number>;

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Thread CPU time, in microseconds. */
  tdur?: number;
}

/** A page of server-rendered fields that is laid out and has its script, which has not started. */
export class Tab {
  readonly page: Page;
  readonly session: CDPSession;

  private constructor(page: Page, session: CDPSession) {
    this.page = page;
    this.session = session;
  }

  /**
   * Each tab has a new process, as a first visit does. Any error in the page fails the measurement.
   * `markup` replaces what the contender renders.
   */
  static async use<Result>(
    browser: Browser,
    { name, css, renderer, clientScript }: Built,
    count: number,
    measure: (tab: Tab) => Promise<Result>,
    markup?: string,
  ): Promise<Result> {
    const page = await browser.newPage({ locale: "de-DE" });
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    try {
      const tab = new Tab(page, await page.context().newCDPSession(page));
      const fields = markup ?? (await renderer.html(count));
      const html = `<!doctype html><html lang="de"><style>${css}</style><form>${fields}</form>`;
      await page.setContent(html, { timeout: 0 });
      await page.addScriptTag({ content: clientScript });
      await tab.session.send("Performance.enable", { timeDomain: "threadTicks" });
      if ((await tab.call("count")) !== count) throw new Error(`The page does not hold ${count} fields`);
      await tab.call("frame()");
      const result = await measure(tab);
      if (errors.length) throw new Error(errors[0]);
      return result;
    } catch (cause) {
      throw new Error(`${name}, ${count} fields: ${errors[0] ?? (cause as Error).message}`, { cause });
    } finally {
      await page.close();
    }
  }

  /** Evaluates a member of the page's `bench`. */
  async call(member: string): Promise<unknown> {
    const { result, exceptionDetails } = await this.session.send("Runtime.evaluate", {
      expression: `bench.${member}`,
      awaitPromise: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description);
    return result.value;
  }

  async time(work: () => Promise<unknown>): Promise<Times> {
    const before = await this.session.send("Performance.getMetrics");
    await work();
    const after = await this.session.send("Performance.getMetrics");
    const spent = (metric: string): number => {
      const [from, to] = [before, after].map(({ metrics }) => metrics.find(({ name }) => name === metric));
      if (!from || !to) throw new Error(`The browser does not report ${metric}`);
      return (to.value - from.value) * 1000;
    };
    return {
      total: spent("TaskDuration") - spent("DevToolsCommandDuration"),
      script: spent("ScriptDuration"),
      style: spent("RecalcStyleDuration"),
      layout: spent("LayoutDuration"),
    };
  }

  /** The CPU time of the longest task, script or rendering, on the thread that marks "hydrate" during `work`. */
  async longestTask(work: () => Promise<unknown>): Promise<number> {
    const { session } = this;
    const events: TraceEvent[] = [];
    session.on("Tracing.dataCollected", ({ value }) => events.push(...(value as unknown as TraceEvent[])));
    await session.send("Tracing.start", {
      traceConfig: { includedCategories: ["toplevel", "blink.user_timing"], excludedCategories: ["*"] },
    });
    await work();
    await Promise.all([
      new Promise((resolve) => session.once("Tracing.tracingComplete", resolve)),
      session.send("Tracing.end"),
    ]);
    const mark = events.find(({ name }) => name === "hydrate");
    const tasks = events.filter(
      ({ name, pid, tid }) => name.endsWith("RunTask") && pid === mark?.pid && tid === mark.tid,
    );
    const longest = tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur), 0);
    if (!longest) throw new Error("The trace holds no timed task of the page's main thread");
    return longest / 1000;
  }

  /** The JavaScript heap after a collection, in bytes. */
  async heap(): Promise<number> {
    await this.session.send("HeapProfiler.collectGarbage");
    return (await this.session.send("Runtime.getHeapUsage")).usedSize;
  }
}
