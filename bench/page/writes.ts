/** Counts the writes to `root` during `work`, even those that change nothing. */
export async function countWrites(root: Element, work: () => Promise<unknown>): Promise<number> {
  let writes = 0;
  const observer = new MutationObserver((records) => {
    writes += records.length;
  });
  observer.observe(root, { subtree: true, attributes: true, childList: true, characterData: true });

  // An observer sees neither an input's value nor its validity.
  const { prototype } = HTMLInputElement;
  const { value, setCustomValidity } = Object.getOwnPropertyDescriptors(prototype);
  const counted = (write: ((text: string) => void) | undefined) =>
    function (this: HTMLInputElement, text: string): void {
      writes++;
      write?.call(this, text);
    };
  Object.defineProperties(prototype, {
    value: { ...value, set: counted(value.set) },
    setCustomValidity: { ...setCustomValidity, value: counted(setCustomValidity.value) },
  });

  await work();
  writes += observer.takeRecords().length;
  observer.disconnect();
  Object.defineProperties(prototype, { value, setCustomValidity });
  return writes;
}
