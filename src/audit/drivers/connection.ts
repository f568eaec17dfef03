import type { CDPSession, Page } from "playwright-core";
import { within } from "./time.ts";

export type Evaluate = <Result>(expression: string) => Promise<Result>;

/** The ways into a page's top document. Each has a time limit, because a page can hang at any moment. */
export interface Connection {
  page: Page;
  /** Chromium's own protocol. Absent in other browsers. */
  cdp: CDPSession | undefined;
  answered<Result>(work: Promise<Result>): Promise<Result>;
  /** Evaluates among the page's scripts. */
  evaluate: Evaluate;
  /** Opens an isolated world: it shares the page's DOM but none of its globals. Only Chromium can. */
  isolate(): Promise<Evaluate | undefined>;
}

export async function connect(page: Page, timeout: number): Promise<Connection> {
  const answered = <Result>(work: Promise<Result>) => within(timeout, "the page to answer", work);
  const opening = page.context().newCDPSession(page);
  const cdp = await answered(opening.catch(() => undefined));
  if (!cdp) {
    const evaluate: Evaluate = (expression) => answered(page.evaluate(expression));
    return { page, cdp, answered, evaluate, isolate: async () => undefined };
  }

  // Playwright's own `evaluate` relies on the page's globals, such as `Map`.
  const evaluateIn =
    (context: { contextId?: number }): Evaluate =>
    async (expression) => {
      const sent = cdp.send("Runtime.evaluate", {
        expression,
        ...context,
        returnByValue: true,
        awaitPromise: true,
      });
      const { result, exceptionDetails } = await answered(sent).catch((error: Error) => {
        const hasLeft = /Cannot find context|context was destroyed|navigated or closed/.test(error.message);
        throw hasLeft ? new Error("The page was replaced by another while it was being audited.") : error;
      });
      if (!exceptionDetails) return result.value;
      throw new Error(
        `The audit's script failed in the page: ${result.description ?? exceptionDetails.text}`,
      );
    };

  return {
    page,
    cdp,
    answered,
    evaluate: evaluateIn({}),
    async isolate() {
      const { frameTree } = await answered(cdp.send("Page.getFrameTree"));
      const world = await answered(cdp.send("Page.createIsolatedWorld", { frameId: frameTree.frame.id }));
      return evaluateIn({ contextId: world.executionContextId });
    },
  };
}
