/** Calls `onChange` when the size of `element` or of its content may have changed, until `signal` aborts. */
export function watchContentSize(element: Element, onChange: () => void, signal: AbortSignal): void {
  let frame = 0;
  /** Waits for the frame, since measuring after every mutation would force a layout each time. */
  function schedule(): void {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      onChange();
    });
  }

  const sizes = new ResizeObserver(onChange);
  sizes.observe(element);
  for (const child of element.children) sizes.observe(child, { box: "border-box" });

  // Text, and descendants that overflow their parents, change the content without resizing a child.
  const mutations = new MutationObserver((records) => {
    for (const { target, addedNodes, removedNodes } of records) {
      for (const node of target === element ? [...removedNodes, ...addedNodes] : []) {
        if (!(node instanceof Element)) continue;
        if (node.parentNode === element) sizes.observe(node, { box: "border-box" });
        else sizes.unobserve(node);
      }
    }
    schedule();
  });
  mutations.observe(element, { subtree: true, childList: true, characterData: true, attributes: true });
  for (const type of ["load", "transitionend", "animationend"]) {
    element.addEventListener(type, schedule, { capture: true, signal });
  }
  element.ownerDocument.fonts.addEventListener("loadingdone", schedule, { signal });
  addEventListener("resize", schedule, { signal });

  signal.addEventListener("abort", () => {
    sizes.disconnect();
    mutations.disconnect();
    cancelAnimationFrame(frame);
  });
}
