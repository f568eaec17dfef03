/**
 * The source of a function that makes a private axe for a window, and leaves the page's own axe and module loader
 * alone. Its zero-delay timers become microtasks, since no timer fires with scripts off or under a test's fake clock.
 */
export function axeFactorySource(library: string): string {
  return `(window) => ((module, define, setTimeout, clearTimeout) => {
    const pagesOwn = window.axe;
    ${library};
    const axe = window.axe;
    if (pagesOwn) window.axe = pagesOwn; else delete window.axe;
    return axe;
  })(undefined, undefined, (run, delay) => void (delay || Promise.resolve().then(run)), () => {})`;
}
