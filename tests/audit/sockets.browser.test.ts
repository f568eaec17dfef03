import { describe, expect, test } from "vitest";
import { useAudit } from "./browser.ts";
import { acceptSockets, audit, serve } from "./server.ts";
import { pageOf } from "./widgets.ts";

const auditMarkup = useAudit();
const FIELD = '<label>Quantity <input type="number" name="quantity" value="5"></label>';
const sender = (url) =>
  `const socket = new WebSocket("${url.replace("http", "ws")}"); socket.onopen = () => socket.send("hi");`;

describe.concurrent("a worker that sends as its socket opens", () => {
  const workers = (url) => `${FIELD}<script>
    const code = ${JSON.stringify(sender(url))};
    let left = 3;
    oninput = () => {
      if (left-- <= 0) return;
      const blob = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
      new Worker(blob);
      URL.revokeObjectURL(blob);
      new Worker("data:text/javascript," + encodeURIComponent(code));
      new Worker("/worker.js", { type: left % 2 ? "module" : "classic" });
    };</script>`;

  test.each(["the command", "auditPage"])("is held from its first line by %s", async (way) => {
    const target = await serve({});
    const sockets = acceptSockets(target);
    const routes = { "/worker.js": sender(target.url) };
    const site = await serve({ "/": pageOf(workers(target.url)), ...routes });
    const report =
      way === "auditPage"
        ? await auditMarkup(workers(target.url), { routes })
        : (await audit(site.url)).report;
    for (const server of [site, target]) server.close();
    expect(sockets.handshakes).toHaveLength(9);
    expect([sockets.messages, report.pages[0].blocked, report.pages[0].notes]).toEqual([
      0,
      ["WebSocket message"],
      [],
    ]);
  });
});

test.concurrent.each([
  ["may be read", "img-src 'none'", 5, ["WebSocket message"]],
  ["may not be read", "connect-src ws:", 3, ["WebSocket message", "new worker"]],
  ["needs a Trusted Type", "require-trusted-types-for 'script'", 0, ["new worker"]],
])("the command holds a worker whose script %s", async (_, policy, handshakes, blocked) => {
  const routes = {};
  const site = await serve(routes);
  const sockets = acceptSockets(site);
  routes["/sender.js"] = sender(site.url);
  routes["/"] = pageOf(
    `<input type="number" aria-label="Total" disabled><script>
      const code = ${JSON.stringify(sender(site.url))};
      const toBlob = (text) => URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
      const policy = trustedTypes.createPolicy("workers", { createScriptURL: (address) => address });
      for (const [address, type] of [
        [toBlob(code), "classic"],
        [toBlob('import "' + toBlob(code) + '"'), "module"],
        [toBlob('importScripts("${site.url}/sender.js")'), "classic"],
        ["data:text/javascript," + encodeURIComponent(code), "module"],
        ["data:text/javascript;base64," + btoa(code), "classic"],
      ]) {
        try { new Worker(policy.createScriptURL(address), { type }) } catch {}
      }</script>`,
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
  );
  const { report } = await audit(site.url).finally(site.close);
  expect([sockets.handshakes.length, sockets.messages, report.pages[0].blocked.toSorted()]).toEqual([
    handshakes,
    0,
    blocked,
  ]);
});

test.concurrent("a message that gets through is reported, and none is then called blocked", async () => {
  const target = await serve({});
  const sockets = acceptSockets(target);
  const { pages } = await auditMarkup(
    `${FIELD}<script>const socket = new WebSocket("${target.url.replace("http", "ws")}");
      const send = socket.send.bind(socket);
      oninput = () => (socket.send("held"), send("bound before the audit"));</script>`,
    { prepare: (page) => page.waitForFunction("socket.readyState === 1") },
  ).finally(target.close);
  expect(sockets.messages).toBeGreaterThan(0);
  expect([pages[0].blocked, pages[0].notes]).toEqual([
    [],
    ["A WebSocket message got past the audit and was sent."],
  ]);
});

test.concurrent.each([[[]], [["--allow-writes"]]])(
  "--header goes with a socket to the page's origin only %j",
  async (flags) => {
    const other = await serve({});
    const site = await serve({
      "/worker.js": sender(other.url),
      "/": (_, response) =>
        response.writeHead(200, { "Set-Cookie": "id=1" }).end(
          pageOf(`<script>new Worker("/worker.js"); { ${sender(other.url)} } { ${sender(site.url)}
          socket.onmessage = ({ data }) => (document.forms[0].innerHTML = '<input type="number" disabled aria-label="' + data + '">') }</script>`),
        ),
    });
    const [own, others] = [acceptSockets(site, "Greeting"), acceptSockets(other)];
    const { report } = await audit(
      site.url,
      "--header",
      "Authorization: Bearer abc",
      "--wait-for",
      "input",
      ...flags,
    );
    for (const server of [site, other]) server.close();

    expect(own.handshakes).toMatchObject([{ authorization: "Bearer abc", origin: site.url, cookie: "id=1" }]);
    expect(others.handshakes.map(({ authorization }) => authorization)).toEqual([undefined, undefined]);
    expect(report.pages[0].fields).toMatchObject([{ field: "Greeting" }]);
    expect([own.messages, others.messages]).toEqual(flags.length > 0 ? [1, 2] : [0, 0]);
  },
);
