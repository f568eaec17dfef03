import { relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** A page named on the command line. */
export interface Target {
  url: URL;
  /** What reports call it: as given, but without a password. */
  name: string;
  /** The path of the address, or of the file from the working directory. */
  path: string;
  /** The path with its query and route. It is the same on every host and port, and in every checkout. */
  identity: string;
}

export function parseTarget(argument: string): Target {
  const hasScheme = /^[a-z][a-z\d+.-]*:\/\//i.test(argument);
  if (hasScheme && !(URL.canParse(argument) && /^(https?|file):/i.test(argument))) {
    throw new Error(`"${argument}" is not an http, https or file address.`);
  }
  const url = hasScheme ? new URL(argument) : pathToFileURL(argument);
  const isFile = url.protocol === "file:";
  const path = isFile ? relative(process.cwd(), fileURLToPath(url)).replaceAll(sep, "/") : url.pathname;
  const name = url.username || url.password ? url.origin + url.pathname + url.search + url.hash : argument;
  // The order of a query's parameters does not make another page.
  const query = new URLSearchParams(url.search);
  query.sort();
  return { url, name, path, identity: path + (query.size > 0 ? `?${query}` : "") + url.hash };
}
