export function documentOf(node: Node): Document {
  return node.ownerDocument ?? (node as Document);
}

/** A portal can put a field in a frame, whose window is not the script's. */
export function windowOf(node: Node): Window {
  return documentOf(node).defaultView ?? window;
}

/** The document or shadow root of an element. One that is not in the page yet will most likely join its document. */
export function treeOf(element: Element): Document | ShadowRoot {
  return element.isConnected ? (element.getRootNode() as Document) : element.ownerDocument;
}

/** The first target that an event inside the tree reaches, whether or not it leaves a shadow root. */
export function topOf(tree: Document | ShadowRoot): EventTarget {
  return (tree as Document).defaultView ?? tree;
}

/** Shares a costly look at a tree among all the fields that one task sets up. */
export function oncePerTask<Value>(
  read: (tree: Document | ShadowRoot) => Value,
): (element: Element) => Value {
  const values = new Map<Node, Value>();
  return (element) => {
    const tree = element.getRootNode() as Document;
    if (!values.has(tree)) {
      values.set(tree, read(tree));
      queueMicrotask(() => values.delete(tree));
    }
    return values.get(tree) as Value;
  };
}
