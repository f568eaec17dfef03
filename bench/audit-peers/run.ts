// Audits server-rendered forms built with other libraries, and fails if a finding cannot be confirmed.
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../../src/audit/command/chromium.ts";
import { run } from "../../src/audit/command/run.ts";
import type { Report } from "../../src/audit/index.ts";
import { buildPage } from "./build.ts";
import { CASES } from "./cases.ts";
import { confirm } from "./confirm.ts";

const folder = await mkdtemp(join(tmpdir(), "audit-peers-"));

async function audit(page: string): Promise<Report> {
  const file = join(folder, "report.json");
  await run([page, "--format", `json=${file}`], {
    stdout: { write() {} },
    stderr: process.stderr,
  });
  return JSON.parse(await readFile(file, "utf8"));
}

for (const peer of ["react-aria", "base-ui", "zag"]) {
  const page = await buildPage(peer, folder);
  const start = performance.now();
  const { findings, pages } = await audit(page);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const found = pages[0]?.fields.length;
  console.log(`${peer}: ${found} of ${CASES.length} fields, ${findings.length} findings, ${seconds} s`);
  if (found !== CASES.length || pages[0]?.error) process.exitCode = 1;

  const browser = await launchChromium();
  for (const finding of findings) {
    const [isTrue, seen] = await confirm(browser, pathToFileURL(page).href, finding);
    console.log(`  ${isTrue ? "confirmed" : "NOT CONFIRMED"} ${finding.rule}, ${finding.field}: ${seen}`);
    if (!isTrue) process.exitCode = 1;
  }
  await browser.close();
}
await rm(folder, { recursive: true });
