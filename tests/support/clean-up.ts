import { cleanup } from "@testing-library/preact";
import { afterAll, afterEach, vi } from "vitest";

// Test files share a worker, where Testing Library registers its own clean-up only for the first of them.
afterEach(cleanup);
afterAll(() => {
  vi.unstubAllGlobals();
});
