// Safari throws after 100 changes of the address in ten seconds, and Chromium ignores navigations after 200.
const WINDOW_MS = 10_000;
const PROMPT_CHANGES = 50;
const REST_MS = 250;

/** Keeps a form's entries in the page's address, where Back and a reload find them. */
export function keepInAddress(form: HTMLFormElement): void {
  let recentChanges = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function write(): void {
    clearTimeout(timer);
    const address = new URL(form.action);
    for (const [name, value] of new FormData(form)) address.searchParams.append(name, String(value));
    // To a post that is on its way, any change of address is a navigation that ends it.
    if (address.search === location.search) return;
    history.replaceState(null, "", address);
    recentChanges++;
    setTimeout(() => recentChanges--, WINDOW_MS);
  }

  form.addEventListener("submit", write);
  form.addEventListener("input", () => {
    clearTimeout(timer);
    if (recentChanges < PROMPT_CHANGES) write();
    else timer = setTimeout(write, REST_MS);
  });
}
