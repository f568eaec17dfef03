import { expect, test } from "vitest";
import { startExamples } from "../../examples/server.ts";
import { audit } from "./server.ts";

const SLOW_MS = 1_200_000;

test(
  "the gallery comes out clean",
  async () => {
    const server = await startExamples(0);
    try {
      const address = new URL("/gallery", server.url).href;
      const { status, report, stderr } = await audit(address);
      expect(stderr).toBe("");
      expect(report.findings.filter(({ rule }) => rule !== "static-value-now")).toEqual([]);
      expect(status).toBe(0);

      const served = (await (await fetch(address)).text()).match(/<div[^>]* data-spinbutton=/g);
      expect(report.pages[0].fields).toHaveLength(served.length);
    } finally {
      server.close();
    }
  },
  SLOW_MS,
);
