import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { useFolder } from "./folder.ts";
import { audit, serve } from "./server.ts";
import { pageOf } from "./widgets.ts";

const file = useFolder();
const field = (attributes = "") =>
  `<p><label>Seats <input type="number" name="seats" readonly ${attributes}></label></p>`;
const SEND = "<button>Send</button>";
const ERRORS = `<p><input type="number" name="seats" aria-invalid="true" readonly></p>`;
const writesTo = (site) => site.requests.filter(({ method }) => method !== "GET").map(({ path }) => path);

describe.concurrent("a setup that submits", () => {
  const clicks = file("clicks.mjs", 'export default (page) => page.click("button");');
  const waits = file(
    "waits.mjs",
    'export default async (page) => { await page.click("button"); await page.waitForURL("**/submit") };',
  );
  const resubmits =
    '<script>onfocus = onkeydown = () => (document.forms[0].submit(), fetch("/save", { method: "POST" }))</script>';
  const start = (form = field() + SEND) =>
    serve({
      "/": pageOf(form),
      "/submit": (_, response) =>
        setTimeout(() => response.writeHead(422).end(pageOf(ERRORS + resubmits)), 300),
    });

  test("reaches the server's errors under --allow-submit, with scripts off too, and then submits no more", async () => {
    const site = await start();
    const { status, report } = await audit(site.url, "--setup", clicks, "--allow-submit").finally(site.close);
    expect(status).toBe(1);
    expect(report.findings).toMatchObject([
      { rule: "label", alsoIn: expect.arrayContaining(["scripts-off"]) },
    ]);
    expect(writesTo(site)).toEqual(["/submit", "/submit"]);
    expect(report.pages[0].blocked.toSorted()).toEqual([`POST ${site.url}/save`, "form submission"]);
  });

  test("may send the form by script, but nothing before it", async () => {
    const site = await start(`${field()}<button type="button">Send</button><script>
      onpointerdown = () => fetch("/early", { method: "POST" }).catch(() => {});
      onclick = () => setTimeout(() => document.forms[0].requestSubmit(), 500);
      onsubmit = async (event) => {
        event.preventDefault();
        await fetch("/submit", { method: "POST" });
        event.target.innerHTML = '${ERRORS}';
      }</script>`);
    const setup = file(
      "fetches.mjs",
      'export default async (page) => { await page.click("button"); await page.waitForTimeout(1000) };',
    );
    const { report } = await audit(site.url, "--setup", setup, "--allow-submit").finally(site.close);
    expect(report.findings).toMatchObject([{ rule: "label" }]);
    expect(writesTo(site)).toEqual(["/submit"]);
    expect(report.notJudged).toContainEqual(
      expect.objectContaining({
        rule: "no-js-fallback",
        reason: "the setup submits no form without scripts",
      }),
    );
  });

  test.each([
    ["fails", waits, 2],
    ["goes on", clicks, 0],
  ])("is told of --allow-submit when it %s without it", async (_, setup, expected) => {
    const site = await start();
    const { status, report } = await audit(site.url, "--setup", setup, "--timeout", "12s").finally(
      site.close,
    );
    expect([status, writesTo(site)]).toEqual([expected, []]);
    expect(report.pages[0].error ?? report.pages[0].notes[0]).toContain("without --allow-submit");
  });
});

describe.concurrent("--wait-for", () => {
  test("waits for a late field", async () => {
    const site = await serve({
      "/": pageOf(`${field()}<script>fetch("/late").then((answer) => answer.text()).then((html) =>
        document.forms[0].insertAdjacentHTML("beforeend", html))</script>`),
      "/late": (_, response) =>
        setTimeout(() => response.end('<p><input id="late" type="number" disabled></p>'), 4000),
    });
    const { report } = await audit(site.url, "--wait-for", "#late").finally(site.close);
    expect(report.findings[0]).toMatchObject({ rule: "label", selector: "#late" });
  });

  test.each([
    ["#never", /--wait-for failed: Timed out .* #never/],
    ["a[", /--wait-for failed: .*a\[/],
  ])("names %s when it cannot find it", async (selector, cause) => {
    const site = await serve({ "/": pageOf(field()) });
    const { status, stderr } = await audit(site.url, "--wait-for", selector, "--timeout", "12s").finally(
      site.close,
    );
    expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
  });
});

test.concurrent.each(["SIGTERM", "SIGHUP"])(
  "%s stops a run, and leaves the baseline as it was",
  async (signal) => {
    const site = await serve({
      "/a": pageOf(`${field()}<script>addEventListener("focusin", () => fetch("/reached"), { once: true });
      onpagehide = () => navigator.sendBeacon("/farewell")</script>`),
      "/reached": () => child.kill(signal),
      "/b": pageOf(field()),
      "/c": pageOf(field()),
    });
    const baseline = file(`${signal}.json`, '{ "version": 1, "findings": [] }');
    const cli = fileURLToPath(new URL("../../src/audit/command/cli.ts", import.meta.url));
    const pages = ["a", "b", "c"].map((path) => `${site.url}/${path}`);
    const options = [
      "--baseline",
      baseline,
      "--update-baseline",
      "--format",
      `json=${file(`${signal}-report.json`)}`,
    ];
    const child = spawn(process.execPath, ["--import", "tsx", cli, ...pages, ...options], {
      stdio: "ignore",
    });
    const [status] = await once(child, "exit").finally(site.close);

    expect([status, site.requests.filter(({ path }) => /^\/(b|c|farewell)$/.test(path))]).toEqual([2, []]);
    const report = JSON.parse(readFileSync(file(`${signal}-report.json`), "utf8"));
    expect(report.pages.map(({ error }) => error)).toEqual(Array(3).fill(`Stopped by ${signal}.`));
    expect(JSON.parse(readFileSync(baseline, "utf8")).version).toBe(1);
  },
);
