import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";

const TEMPORARY = mkdtempSync(join(tmpdir(), "spinbutton-package-"));
// An outer `npm run` passes on settings that belong to this project, such as its prefix.
const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(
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

/** The first fenced block in a language, after a heading if one is given. */
export function sample(file, language, heading = "") {
  const text = readFileSync(file, "utf8");
  const code = text
    .slice(text.indexOf(heading))
    .match(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s"))?.[1];
  if (!code) throw new Error(`${file} has no ${language} block after "${heading}"`);
  return code;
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
