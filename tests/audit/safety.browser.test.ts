import { afterEach, beforeEach, expect, test } from "vitest";
import { launchChromium } from "../../src/audit/command/chromium.ts";
import { auditPage } from "../../src/audit/index.ts";
import { counter } from "./counters.ts";
import { acceptSockets, audit, type Site, serve } from "./server.ts";
import { pageOf } from "./widgets.ts";

const FIELD = '<label>Quantity <input type="number" name="quantity" value="5"></label>';
const WRITES = ["beacon", "debounced", "fetch", "worker", "xhr"].map((way) => `/write/${way}`);

let site: Site;
let other: Site;
let sockets: ReturnType<typeof acceptSockets>;
const paths = (pattern) =>
  [...new Set(site.requests.map(({ path }) => path))].filter((p) => pattern.test(p)).sort();
const redirect = (location) => (_, response) => response.writeHead(302, { location }).end();

beforeEach(async () => {
  other = await serve({
    "/pixel": "",
    "/hop": "",
    "/api": (_, response) => response.writeHead(200, { "Access-Control-Allow-Origin": "*" }).end(),
  });
  site = await serve({
    "/writer": pageOf(FIELD, '<script type="module" src="/writer.js"></script>'),
    "/clicked": pageOf(
      `<p>${FIELD}<a href="/away/minus" target="_blank" class="big">-</a><button formaction="/form/plus">+</button></p>`,
      '<script type="module" src="/writer.js?click"></script>',
    ),
    "/saves": pageOf(
      `${counter("quantity")}<script>
        const socket = new WebSocket("ws://" + location.host);
        onclick = () => {
          fetch("/write/fetch", { method: "POST", keepalive: true }).catch(() => {});
          navigator.sendBeacon("/write/beacon", "1");
          socket.send("saved");
          document.forms[1].submit();
        };</script></form><form method="post" action="/write/form" target="sink"><iframe name="sink" hidden></iframe>`,
    ),
    "/service-worker.js": `onactivate = (event) => event.waitUntil(clients.claim());
      onmessage = () => fetch("/write/service-worker", { method: "POST" });`,
    "/private": redirect("/private/"),
    "/private/": pageOf(
      `${FIELD}<img alt="" src="${other.url}/pixel"><img alt="" src="/moved">`,
      `<script>fetch("${other.url}/api", { headers: { "X-Page": "1" } })</script>`,
    ),
    "/moved": redirect(`${other.url}/hop`),
  });
  sockets = acceptSockets(site);
});
afterEach(() => {
  site.close();
  other.close();
});

test("the command lets no write, submission or navigation reach the server", async () => {
  const { report, status } = await audit(`${site.url}/writer`);
  expect(paths(/^\/(write\/|form|submit|away)/)).toEqual([]);
  expect(site.requests.filter(({ method }) => method !== "GET")).toEqual([]);
  expect(sockets.messages).toBe(0);
  expect(report.pages[0].blocked).toEqual(
    expect.arrayContaining([
      `PUT ${site.url}/write/fetch`,
      `POST ${site.url}/write/worker`,
      `GET ${site.url}/away/location`,
      "WebSocket message",
      "form submission",
      "new window",
    ]),
  );
  expect(status).toBe(0);
});

test("with no flags, nothing reaches the server of a page that saves on each click", async () => {
  const { report } = await audit(`${site.url}/saves`);
  expect(report.pages[0].fields[0].states).toContain("clicked");
  expect(report.pages[0].blocked.toSorted()).toEqual([
    `POST ${site.url}/write/beacon`,
    `POST ${site.url}/write/fetch`,
    "WebSocket message",
    "form submission",
  ]);
  expect([paths(/^\/write/), sockets.messages]).toEqual([[], 0]);

  // The same click without the audit takes all four ways.
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(`${site.url}/saves`);
    await page.waitForFunction("socket.readyState === 1");
    await page.click("text=+");
    await expect
      .poll(() => [paths(/^\/write/), sockets.messages])
      .toEqual([["/write/beacon", "/write/fetch", "/write/form"], 1]);
  } finally {
    await browser.close();
  }
});

test("clicks let nothing more through, although they may open windows and submit", async () => {
  const { report } = await audit(`${site.url}/clicked`);
  expect(report.pages[0].fields[0].states).toContain("clicked");
  expect(report.pages[0].blocked).toEqual(
    expect.arrayContaining([`PUT ${site.url}/write/fetch`, "new window"]),
  );
  expect(paths(/^\/(write\/|form|submit|away)/)).toEqual([]);
  expect(sockets.messages).toBe(0);
});

test("--allow-writes lets writes through, but still no submission or navigation", async () => {
  await audit(`${site.url}/writer`, "--allow-writes");
  expect(paths(/^\/write\//)).toEqual(expect.arrayContaining(WRITES));
  expect(sockets.messages).toBe(2);
  expect(paths(/^\/(form|submit|away)/)).toEqual([]);
});

test("--header goes to the page's origin only, through redirects too", async () => {
  const { status } = await audit(
    `${site.url}/private`,
    "--header",
    "Authorization: Bearer abc",
    "--header",
    "Cookie: id=1",
  );
  expect(status).toBe(0);
  const secretsOf = ({ requests }) =>
    new Set(requests.map(({ headers }) => `${headers.authorization} ${headers.cookie}`));
  expect(secretsOf(site)).toEqual(new Set(["Bearer abc id=1"]));
  expect(new Set(other.requests.map(({ method, path }) => `${method} ${path}`))).toEqual(
    new Set(["GET /pixel", "GET /hop", "GET /api"]),
  );
  expect(secretsOf(other)).toEqual(new Set(["undefined undefined"]));
});

test("auditPage stops the same attempts on an open page, and then gives the page back", async () => {
  const browser = await launchChromium();
  try {
    const page = await (await browser.newContext({ colorScheme: "dark" })).newPage();
    await page.route("**/write/**", (route) => route.continue());
    await page.goto(`${site.url}/writer`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    const report = await auditPage(page);
    expect(paths(/^\/(write\/|form|submit|away)/)).toEqual([]);
    expect(sockets.messages).toBe(0);
    expect(report.pages[0].blocked).toEqual(
      expect.arrayContaining([`POST ${site.url}/write/debounced`, `POST ${site.url}/write/service-worker`]),
    );
    expect(page.context().pages()).toEqual([page]);
    expect(await page.inputValue("input")).toBe("5");
    expect(await page.evaluate(() => matchMedia("(prefers-color-scheme: dark)").matches)).toBe(true);

    await page.evaluate(() => document.forms[0].submit());
    await expect.poll(() => paths(/^\/submit/), { timeout: 30_000 }).toEqual(["/submit"]);
  } finally {
    await browser.close();
  }
});
