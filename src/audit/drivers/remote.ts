/** An object whose every method hands its name and parameters to `call`. */
export function remote<Target>(call: (name: keyof Target, ...parameters: unknown[]) => unknown): Target {
  // Without the exception, a promise would take the object for another promise.
  const get = (_: object, name: string) =>
    name === "then" ? undefined : call.bind(null, name as keyof Target);
  return new Proxy({}, { get }) as Target;
}
