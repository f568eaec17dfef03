// A control hides the property of its form that has its name: with `<input name="children">`, `form.children` is
// that input, even in an isolated world, and no script can undo it. So code that walks the DOM is rewritten to read
// `form.own$children`, a getter that goes to the prototype. The getters exist only in the audit's isolated world.
import type { View } from "./dom.ts";

const IS_FOR_WALKING = /^(children|attributes|matches|contains|closest)$|^[a-z]+[A-Z]/;

function defineGetters(view: View, names: string[]): void {
  const form = view.HTMLFormElement.prototype;
  if (`own$${names[0]}` in form) return;
  for (const name of names) {
    Object.defineProperty(form, `own$${name}`, {
      get() {
        return Reflect.get(form, name, this);
      },
    });
    Object.defineProperty(view.Object.prototype, `own$${name}`, {
      get() {
        return this[name];
      },
      set(value) {
        this[name] = value;
      },
    });
  }
  // The objects of a frame have prototypes of their own, and this property is the audit's only way to them.
  for (const { prototype } of [view.HTMLIFrameElement, view.HTMLFrameElement]) {
    const contentOf = Object.getOwnPropertyDescriptor(prototype, "contentDocument")?.get;
    Object.defineProperty(prototype, "contentDocument", {
      get() {
        const content: Document | null = contentOf?.call(this);
        if (content?.defaultView) defineGetters(content.defaultView, names);
        return content;
      },
    });
  }
}

function documentsIn(document: Document): Document[] {
  const frames = [...document.querySelectorAll("iframe")];
  return [
    document,
    ...frames.flatMap(({ contentDocument }) => (contentDocument ? documentsIn(contentDocument) : [])),
  ];
}

/** Defines the getters. Returns the properties that have one, and those of them that this page hides. */
export function shieldForms(view: View): { guarded: string[]; hidden: string[] } {
  const guarded: string[] = [];
  for (const name in view.HTMLElement.prototype) if (IS_FOR_WALKING.test(name)) guarded.push(name);
  defineGetters(view, guarded);
  const isHidden = (name: string) =>
    documentsIn(view.document).some((document) => document.querySelector(`[name=${name}], #${name}`));
  return { guarded, hidden: guarded.filter(isHidden) };
}
