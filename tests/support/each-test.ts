import { beforeEach } from "vitest";
import { watchTest } from "#framework";

// The test files share their modules, so a hook that one of those adds would hold for the first file alone.
beforeEach(watchTest);
