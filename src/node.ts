// The main entry point under Node. Its `SpinButton` writes the same HTML faster, with code that no browser needs.
export { SpinButton } from "./hosts/preact-server.ts";
export * from "./index.ts";
