// Times this checkout's command against another build's on a page of 40 fields, taking turns.
// Usage: npm run against -- <folder of the other build, with its dist> [rounds]
import { execFile, execFileSync } from "node:child_process";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { serve } from "../../tests/audit/server.ts";
import { pageOf, widget } from "../../tests/audit/widgets.ts";

const FIELDS = 40;
const [other, rounds = "5"] = process.argv.slice(2);
if (!other) throw new Error("Name the folder of a build to compare with.");
const here = resolve(import.meta.dirname, "../..");
execFileSync("npm", ["run", "build"], { cwd: here });

/** The shell's `time` counts the browser's processes too, as far as they were waited for. */
async function measure(build: string, address: string): Promise<{ wall: number; cpu: number }> {
  const script = 'TIMEFORMAT="%R %U %S"; time "$@"';
  const command = [process.execPath, join(build, "dist/src/audit/cli.js"), address];
  const { stdout, stderr } = await promisify(execFile)("bash", ["-c", script, "bash", ...command]);
  if (!stdout.includes(`0 errors and 0 warnings in ${FIELDS} fields`)) throw new Error(stdout);
  const [wall = 0, user = 0, system = 0] = stderr.trim().split(" ").map(Number);
  return { wall, cpu: user + system };
}

function summarise(values: number[]): { median: number; text: string } {
  const sorted = values.toSorted((a, b) => a - b);
  const median = sorted[Math.floor(sorted.length / 2)] as number;
  return {
    median,
    text: `${median.toFixed(1)} s (${sorted[0]?.toFixed(1)} to ${sorted.at(-1)?.toFixed(1)})`,
  };
}

const fields = Array.from({ length: FIELDS }, (_, index) => widget(`field${index}`));
const site = await serve({ "/": pageOf(fields.join("")) });
const builds = [resolve(other), here].map((folder) => ({
  folder,
  runs: [] as { wall: number; cpu: number }[],
}));
for (let round = 0; round < Number(rounds); round++) {
  for (const { folder, runs } of round % 2 ? builds.toReversed() : builds) {
    const run = await measure(folder, site.url);
    console.log(`${folder}: ${run.wall.toFixed(1)} s, ${run.cpu.toFixed(1)} s of CPU`);
    runs.push(run);
  }
}
site.close();

for (const kind of ["wall", "cpu"] as const) {
  const [before, after] = builds.map(({ runs }) => summarise(runs.map((run) => run[kind])));
  const ratio = ((after?.median ?? 0) / (before?.median ?? 0)).toFixed(2);
  console.log(`${kind}: other build ${before?.text}, this build ${after?.text}, ratio of medians ${ratio}`);
}
