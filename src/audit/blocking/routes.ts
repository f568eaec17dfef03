import type { Page, Request, Route } from "playwright-core";
import type { Recorder } from "../report/recorder.ts";
import { type FrameGate, isRead, publicAddress } from "./guard.ts";

/** Stops writes and navigations by the page, its popups and its service workers. */
export async function routeRequests(
  page: Page,
  allowWrites: boolean,
  recorder: Recorder,
): Promise<FrameGate & { unroute(): Promise<unknown> }> {
  const context = page.context();
  const bystanders = context.pages().filter((other) => other !== page);
  const routes = {
    mayFramesLoad: false,
    unroute: () => Promise.all([page.unroute("**", judge), context.unroute("**", judge)]),
  };
  const frameOf = (request: Request) => {
    try {
      return request.frame();
    } catch {
      // The request of a service worker or a new popup has no frame.
      return undefined;
    }
  };
  const judge = (route: Route, request: Request): Promise<void> => {
    const frame = frameOf(request);
    const isHarmless = request.isNavigationRequest()
      ? routes.mayFramesLoad && !!frame?.parentFrame() && isRead(request.method())
      : allowWrites || isRead(request.method());
    if (isHarmless || (frame && bystanders.includes(frame.page()))) return route.fallback();
    recorder.blocked(`${request.method()} ${publicAddress(request.url())}`);
    // Any other reason would replace the page with an error page.
    return route.abort("aborted");
  };
  // A page's routes come before its context's, and the test may have some of each.
  await Promise.all([page.route("**", judge), context.route("**", judge)]);
  return routes;
}
