import { cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";
import type { Browser } from "playwright-core";
import { launchChromium } from "../src/audit/command/chromium.ts";
import { type Built, build, installPeers } from "./build.ts";
import { CONTENDERS } from "./contenders.ts";
import { MEASURES } from "./measures.ts";
import { profile } from "./profile.ts";
import { type Results, report } from "./report.ts";

const NAMES = CONTENDERS.map(({ name }) => name);
const QUICK = "floor,ours,auto";
const USAGE = `Usage: npm run bench -- [options]
  --only <names>     of ${NAMES.join(",")}
  --measure <names>  of ${Object.keys(MEASURES).join(",")}
  --rounds <n>       rounds of each timed measure, in place of its own number
  --quick            one round, and only ${QUICK} unless --only names others
  --profile          instead, show where hydration spends its time (default: of ours and auto)`;

let launching: Promise<Browser> | undefined;
let contenders: Built[] = [];

function browser(): Promise<Browser> {
  launching ??= launchChromium();
  return launching;
}

function choose(option: string, list: string | undefined, known: string[]): string[] {
  const names = list?.split(",") ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${option} knows no "${unknown}".\n${USAGE}`);
  return names;
}

async function measure(names: string[], givenRounds?: number): Promise<Results> {
  const results: Results = new Map();
  for (const contender of contenders) results.set(contender, {});
  for (const [
    name,
    { take, admits = () => true, warmUp, rounds: usual, peerRounds = usual },
  ] of Object.entries(MEASURES)) {
    if (!names.includes(name)) continue;
    const rounds = usual === 1 ? 1 : (givenRounds ?? usual);
    const entrants = contenders.filter(admits);
    if (!entrants.length) continue;
    console.error(`${Math.round(process.uptime())} s: ${name}, rounds: ${rounds}`);
    for (const contender of entrants) await warmUp?.(contender);
    for (let round = 0; round < rounds; round++) {
      // Every other round runs backwards, so that a machine that drifts favours nobody.
      for (const contender of round % 2 ? entrants.toReversed() : entrants) {
        if (contender.kind === "peer" && round >= (givenRounds ?? peerRounds)) continue;
        const figures = results.get(contender) ?? {};
        for (const [figure, value] of Object.entries(await take(contender, browser))) {
          figures[figure] = [...(figures[figure] ?? []), value];
        }
      }
    }
  }
  return results;
}

async function main(): Promise<void> {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;
  const { values } = parseArgs({
    options: { only: text, measure: text, rounds: text, quick: flag, profile: flag, help: flag },
  });
  if (values.help) return console.log(USAGE);
  const usual = values.quick ? QUICK : undefined;
  const only = choose("only", values.only ?? (values.profile ? "ours,auto" : usual), NAMES);
  const measures = choose("measure", values.measure, Object.keys(MEASURES));
  if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds)) {
    throw new Error(`--rounds must be a whole number above 0, but is "${values.rounds}".`);
  }

  installPeers();
  const chosen = CONTENDERS.filter(({ name }) => only.includes(name));
  contenders = await Promise.all(chosen.map((contender) => build(contender, !values.profile)));
  if (values.profile) {
    for (const contender of contenders) console.log(await profile(await browser(), contender));
    return;
  }
  const rounds = Number(values.rounds) || (values.quick ? 1 : undefined);
  console.log(report(await measure(measures, rounds)));
  const chromium = launching ? `, Chromium ${(await launching).version()}` : "";
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}`;
  console.log(
    `\nTimes are CPU time, the median of the rounds unless a title says otherwise. Node ${process.version}${chromium}; ${machine}.`,
  );
}

try {
  await main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
} finally {
  for (const { renderer } of contenders) renderer.stop();
  await (await launching?.catch(() => undefined))?.close();
}
