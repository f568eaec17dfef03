/** Reports an error as uncaught, without ending the caller. Unlike `reportError`, this works in jsdom too. */
export function report(error: unknown): void {
  const thrower = document.createElement("i");
  thrower.onclick = () => {
    throw error;
  };
  thrower.click();
}

/** Calls the author's code. What it throws is reported, and harms nothing else. */
export function guard<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    report(error);
    return undefined;
  }
}
