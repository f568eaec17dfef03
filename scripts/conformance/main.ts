import { existsSync } from "node:fs";
import { join } from "node:path";
import { replayAdjustment, replaySpin } from "./gtk.ts";
import { replayTyped } from "./typed.ts";
import { replayWpt } from "./wpt.ts";

const SUITES = {
  "numbers/typed.jsonl": replayTyped,
  "numbers/pasted.jsonl": replayTyped,
  "numbers/wpt-number.jsonl": replayWpt,
  "gtk/adjustment.jsonl": replayAdjustment,
  "gtk/spin.jsonl": replaySpin,
};

const folder = process.argv[2] ?? "../shared";
for (const [file, replay] of Object.entries(SUITES)) {
  const path = join(folder, file);
  if (!existsSync(path)) {
    console.error(`${path} does not exist. Usage: npm run conformance -- <folder with the data>`);
    process.exit(2);
  }
  const { summary, misses, notes = [] } = replay(path);
  console.log(`${file}: ${summary}`);
  for (const note of notes) console.log(`  does not apply: ${note}`);
  for (const miss of misses) console.log(`  MISS ${miss}`);
  if (misses.length) process.exitCode = 1;
}
