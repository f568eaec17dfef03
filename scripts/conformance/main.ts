import { existsSync } from "node:fs";
import { join } from "node:path";
import { replayAdjustment, replaySpin } from "./gtk.ts";
import type { Outcome } from "./suite.ts";
import { replayTextFallback } from "./text-fallback.ts";
import { replayTyped } from "./typed.ts";
import { replayWpt } from "./wpt.ts";

const SUITES: [file: string, replay: (path: string) => Outcome | Promise<Outcome>][] = [
  ["numbers/typed.jsonl", replayTyped],
  ["numbers/typed.jsonl", replayTextFallback],
  ["numbers/pasted.jsonl", replayTyped],
  ["numbers/wpt-number.jsonl", replayWpt],
  ["gtk/adjustment.jsonl", replayAdjustment],
  ["gtk/spin.jsonl", replaySpin],
];

const folder = process.argv[2] ?? "../shared";
for (const [file, replay] of SUITES) {
  const path = join(folder, file);
  if (!existsSync(path)) {
    console.error(`${path} does not exist. Usage: npm run conformance -- <folder with the data>`);
    process.exit(2);
  }
  const { summary, misses, notes = [] } = await replay(path);
  console.log(`${file}: ${summary}`);
  for (const note of notes) console.log(`  does not apply: ${note}`);
  for (const miss of misses) console.log(`  MISS ${miss}`);
  if (misses.length) process.exitCode = 1;
}
