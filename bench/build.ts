import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import type { BuildOptions } from "esbuild";
import { bundle } from "../scripts/bundles.ts";
import type { Contender } from "./contenders.ts";
import { Server } from "./server.ts";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const PRODUCTION: BuildOptions = {
  define: { "process.env.NODE_ENV": '"production"' },
  nodePaths: [here("node_modules")],
  // The package's source and the peers must share one React.
  alias: { react: "react", "react-dom": "react-dom" },
  jsx: "automatic",
  jsxImportSource: "preact",
};

export interface Built extends Contender {
  readonly renderer: Server;
  readonly clientScript: string;
  readonly css: string;
}

/** Installs the peers when they are missing or older than the lock file. */
export function installPeers(): void {
  const installed = here("node_modules/.package-lock.json");
  if (!existsSync(installed) || statSync(installed).mtimeMs < statSync(here("package-lock.json")).mtimeMs) {
    const shell = process.platform === "win32";
    execFileSync("npm", ["ci", "--no-audit", "--no-fund"], { cwd: here("."), stdio: "inherit", shell });
  }
  if (existsSync(here("node_modules/preact"))) {
    throw new Error(
      "bench/node_modules holds a second Preact. Remove it: all contenders must use the root's.",
    );
  }
}

export async function build(contender: Contender, minify = true): Promise<Built> {
  // As the package's `exports` have it.
  const alias = { ...PRODUCTION.alias, "preact-spinbutton": "./src/node.ts" };
  const source = await bundle(contender.server, { ...PRODUCTION, alias, format: "cjs", platform: "node" });
  return {
    ...contender,
    renderer: new Server(source),
    clientScript: await bundle(contender.client, { ...PRODUCTION, minify }),
    css: (contender.stylesheets ?? []).map((path) => readFileSync(here(`../${path}`), "utf8")).join(""),
  };
}

export async function gzippedBytes(source: string, external: string[] = []): Promise<number> {
  const script = await bundle(source, { ...PRODUCTION, format: "esm", charset: "utf8", external });
  return gzipSync(script, { level: 9 }).length;
}
