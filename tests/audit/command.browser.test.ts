import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { BROWSERS_OWN } from "./browser.ts";
import { counter } from "./counters.ts";
import { useFolder } from "./folder.ts";
import { audit, command, type Site, serve } from "./server.ts";
import { pageOf } from "./widgets.ts";

const CLI = fileURLToPath(new URL("../../src/audit/command/cli.ts", import.meta.url));
const LOCKED = '<label>Total <input type="number" name="total" value="5" disabled></label>';
const file = useFolder();

let site: Site;
let served = 0;
beforeAll(async () => {
  site = await serve({
    "/unlabelled": (_, response) =>
      response.end(pageOf(`<input id="field-${1000 + served++}" type="number" name="a" disabled>`)),
    "/prose": pageOf('<input type="number" hidden>'),
    "/account": ({ headers }, response) =>
      headers.cookie === "id=1"
        ? response.end(
            pageOf(`<button type="button" onclick="document.querySelector('dialog').showModal()">Edit</button>${LOCKED}
              <dialog aria-label="Edit"><label>Seats <input type="number" name="seats" value="2"></label></dialog>`),
          )
        : response.writeHead(302, { location: "/login?token=secret" }).end(),
    "/leaves": pageOf(LOCKED, '<script>location.replace("/login")</script>'),
    "/routes": pageOf('<input type="password">', '<script>history.replaceState(null, "", "/login")</script>'),
    "/dead": pageOf(
      `${counter("dead", { root: 'data-fault="dead"' })}<iframe title="Cart" srcdoc='<input type="number" name="framed" disabled>'></iframe>`,
    ),
    "/silent": () => {},
    "/freezes": pageOf('<input type="number" name="b" onkeydown="for (;;);">'),
  });
});
afterAll(() => site.close());

test.concurrent("each page that cannot be audited gives its cause, and costs no other page its results", {
  timeout: 300_000,
}, async () => {
  const gone = await serve({});
  gone.close();
  const causes = {
    [`${site.url}/missing`]: /HTTP 404/,
    [`${gone.url}/`]: /could not be loaded: net::ERR_CONNECTION_REFUSED/,
    [`${site.url}/account`]: /redirects to http:\S+\/login\. If that is a login page/,
    [`${site.url}/leaves`]: /redirects to http:\S+\/login\./,
    [`${site.url}/routes`]: /redirects to http:\S+\/login\./,
    [`${site.url}/prose`]: /No spin button found\. Hidden, .*: 1\./,
    [file("absent.html")]: /No such file/,
  };
  const { status, report, stderr } = await audit(...Object.keys(causes), `${site.url}/unlabelled`);
  expect(status).toBe(2);
  expect(report.pages.map(({ error }) => error)).toEqual([
    ...Object.values(causes).map((cause) => expect.stringMatching(cause)),
    undefined,
  ]);
  expect(stderr).toContain(`could not audit ${site.url}/missing: The server answered HTTP 404`);
  expect(report.findings).toMatchObject([{ rule: "label", page: `${site.url}/unlabelled` }]);
  expect(site.requests.map(({ path }) => path)).not.toContain("/login");
});

test.concurrent("a missing browser is named", async () => {
  const { status, stderr } = await command([`${site.url}/prose`, "--browser-path", file("no-browser")]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`No browser at ${file("no-browser")}`)]);
});

test.concurrent("--allow-empty accepts a page without fields, and a log gets no progress line", async () => {
  const { status, stdout, stderr } = await command([`${site.url}/prose`, "--allow-empty"]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toContain("0 errors and 0 warnings in 0 fields on 1 page.");
});

test.concurrent("with no flags, dead buttons and a framed field fail, and a terminal shows progress", async () => {
  const { status, stdout, stderr } = await command([`${site.url}/dead`], { isTTY: true });
  expect([status, stdout.match(/error [\w-]+:/g)]).toEqual([
    1,
    ["error stepper-works:", "error stepper-works:", "error label:"],
  ]);
  const lines = stderr.split("\r\u001b[K");
  expect(lines).toEqual(
    expect.arrayContaining(
      ["loading", "focused 1/2", "clicked 2/2"].map((step) => `[1/1] ${step} ${site.url}/dead`),
    ),
  );
  expect(lines.at(-1)).toBe("");
});

test.concurrent("--storage-state logs in, and --setup opens a dialog, behind which nothing is audited", async () => {
  const cookie = { name: "id", value: "1", domain: "127.0.0.1", path: "/", expires: -1 };
  const state = file("state.json", JSON.stringify({ cookies: [cookie], origins: [] }));
  const setup = file(
    "setup.mjs",
    'export default (page) => page.getByRole("button", { name: "Edit" }).click();',
  );
  const { status, report } = await audit(`${site.url}/account`, "--storage-state", state, "--setup", setup);
  expect(report.findings.filter(({ rule }) => !BROWSERS_OWN.includes(rule))).toEqual([]);
  expect(report.pages[0].fields).toMatchObject([
    { field: "seats", states: expect.arrayContaining(["stepped"]) },
  ]);
  expect(report.notJudged).toContainEqual(expect.objectContaining({ rule: "no-js-fallback" }));
  expect(status).toBe(0);
});

test.concurrent("a baseline holds although ids change", async () => {
  const args = [`${site.url}/unlabelled`, "--baseline", file("baseline.json")];
  expect((await audit(...args, "--update-baseline")).status).toBe(0);
  expect(JSON.parse(readFileSync(file("baseline.json"), "utf8"))).toEqual({
    version: 2,
    findings: [{ rule: "label", page: "/unlabelled", field: "a", element: "input" }],
  });
  const { status, report } = await audit(...args);
  expect([status, report.findings, report.baselined.length]).toEqual([0, [], 1]);
});

test.concurrent("as a process, it audits a file with a module script and writes several formats", async () => {
  file("fields.js", `document.body.innerHTML = '<main><input type="number" name="late" disabled></main>';`);
  const page = file("page.html", '<!doctype html><script type="module" src="fields.js"></script>');
  const args = ["--import", "tsx", CLI, page, "--format", `html=${file("out/report.html")}`];
  const { code, stdout } = await new Promise((resolve) =>
    execFile(
      process.execPath,
      [...args, "--format", "json", "--output", file("report.json")],
      (error, stdout) => resolve({ code: error?.code, stdout }),
    ),
  );
  expect(code).toBe(1);
  expect(stdout).toContain('error label: input[name="late"]');
  const { findings } = JSON.parse(readFileSync(file("report.json"), "utf8"));
  expect(findings.map(({ rule }) => rule)).toEqual(["label", "no-js-fallback"]);
  expect(
    readFileSync(file("out/report.html"), "utf8").match(/src="data:image\/png;base64,iVBOR/g),
  ).toHaveLength(2);
});

// Alone, because its time limit is short.
test("a page that never answers, or freezes midway, times out and keeps what was found", async () => {
  const { status, report } = await audit(`${site.url}/silent`, `${site.url}/freezes`, "--timeout", "10s");
  expect(status).toBe(2);
  expect(report.pages.map(({ error }) => error)).toEqual([
    "Timed out after 10000 ms waiting for the page to load.",
    "Timed out after 10000 ms waiting for the page to answer.",
  ]);
  expect(report.findings).toMatchObject([{ rule: "label", field: "b" }]);
});
