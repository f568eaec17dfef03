import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";

const TEMPORARY = mkdtempSync(join(tmpdir(), "spinbutton-package-"));
// An outer `npm run` passes on settings that belong to this project, such as its prefix.
const ENVIRONMENT = Object.fromEntries(
  Object.entries({ ...process.env, NEXT_TELEMETRY_DISABLED: "1" }).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_(local_)?prefix)|NODE_ENV$|GIT_(DIR|INDEX|WORK))/.test(name),
  ),
);

/** Runs a program. A failure carries all that it printed. */
export function run(cwd, program, ...parameters) {
  return new Promise((done, fail) => {
    execFile(program, parameters, { cwd, env: ENVIRONMENT }, (error, stdout) =>
      error ? fail(new Error(`${error.message}\n${stdout}`)) : done(stdout),
    );
  });
}

/** Runs lines of shell, and stops at the first that fails. */
export function shell(cwd, lines) {
  const settings = "export npm_config_prefer_offline=true npm_config_audit=false npm_config_fund=false";
  return run(cwd, "sh", "-ec", `${settings}\n${lines}`);
}

export function tool(name) {
  return resolve("node_modules/.bin", name);
}

export function folder(name, files = {}) {
  const path = join(TEMPORARY, name);
  mkdirSync(path, { recursive: true });
  for (const [file, content] of Object.entries(files)) writeFileSync(join(path, file), content);
  return path;
}

export function removeFolders() {
  rmSync(TEMPORARY, { recursive: true, force: true });
}

/** The working tree as a repository of its own, so that packing leaves this one's `dist` alone. */
export async function copyProject() {
  const copy = folder("project");
  const files = await run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0").filter(existsSync)) cpSync(file, join(copy, file));
  await run(copy, "git", "init", "--quiet");
  await run(copy, "git", "add", "--all");
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  await run(
    copy,
    "git",
    ...settings.flatMap((setting) => ["-c", setting]),
    "commit",
    "--quiet",
    "-m",
    "Copy",
  );
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"));
  return copy;
}

export async function pack(project) {
  const output = await run(project, "npm", "pack", "--silent", "--pack-destination", TEMPORARY);
  return join(TEMPORARY, output.trim().split("\n").at(-1));
}

export async function install(path, ...packages) {
  if (!existsSync(join(path, "package.json"))) writeFileSync(join(path, "package.json"), '{"type":"module"}');
  await run(path, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
  return path;
}

/** Runs a shell command that keeps running, until the test ends. Resolves with the first thing that it prints. */
export async function keepRunning(cwd, command) {
  const child = spawn("sh", ["-c", `exec ${command}`], {
    cwd,
    env: ENVIRONMENT,
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void child.kill());
  const [output] = await Promise.race([once(child.stdout, "data"), once(child, "exit").then(() => [])]);
  if (!output) throw new Error(`"${command}" ended before it printed anything`);
  return String(output);
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Runs a module until the test ends. It must leave a Node server that is about to listen in `server`. */
export async function start(cwd, code) {
  const report = 'server.once("listening", () => process.send(server.address().port));';
  const child = spawn(process.execPath, ["--input-type=module", "--eval", `${code}\n${report}`], {
    cwd,
    env: ENVIRONMENT,
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  onTestFinished(() => void child.kill());
  const [port] = await Promise.race([once(child, "message"), once(child, "exit").then(() => [])]);
  if (!port) throw new Error("The server ended before it listened");
  return `http://127.0.0.1:${port}`;
}
