// Picks the buttons that may be clicked. It is far stricter than the search for fields, because "Add to cart",
// "Remove" and "Sign up" stand beside number fields too.
import { stepDirectionOf, type Widget } from "./anatomy.ts";
import * as dom from "./dom.ts";
import { boxOf, hitAtCentre, type Point } from "./frames.ts";
import { bringIntoView } from "./scroller.ts";

export type Direction = 1 | -1;

export interface Stepper {
  element: HTMLElement;
  /** The way that it looks like going. Absent for a button that only says, by `aria-controls`, that it steps. */
  direction: Direction | undefined;
  /** The way that its accessible name promises. */
  namedDirection: Direction | undefined;
}

const BUTTON = "button, [role=button], a, input:is([type=button], [type=submit], [type=reset], [type=image])";
const CONTROL = `${BUTTON}, input, select, textarea, label, summary`;
const SIGNS = {
  up: /^([+\uff0b➕▲▴△↑]|\+ ?[\d.,]+)$/,
  down: /^([-\u2212\u2013\u2014\uff0d➖▼▾▽↓]|[-\u2212] ?[\d.,]+)$/,
};
const WORDS = {
  up: /^(step )?up$|^(plus|more|add)$|^add (one|1)\b|\bincre(ase|ment)\b|erhöhen|augmenter|aument|verhog/i,
  down: /^(step )?down$|^(minus|less|fewer|subtract)$|^(remove|subtract) (one|1)\b|\b(decre(ase|ment)|reduce)\b|verringern|dis?minu|verlag/i,
};
/** What a sign may stand for besides a step. */
const OTHER_DEEDS = /\b(move|sort|vote|drop|row|line|field|entry|another|delete|zoom|expand|collapse)\b/i;

function directionIn(text: string, { up, down }: typeof SIGNS): Direction | undefined {
  if (up.test(text) === down.test(text)) return undefined;
  return up.test(text) ? 1 : -1;
}

function asStepper(element: HTMLElement, input: HTMLElement): Stepper[] {
  const text = dom.tidy(dom.isInput(element) ? element.value : dom.textOf(element));
  const name = element.getAttribute("aria-label") || element.title || text;
  const namedDirection = directionIn(name, WORDS);
  if (!namedDirection && OTHER_DEEDS.test(name)) return [];
  // An icon is told by its name or its classes. Words on show must themselves speak of a step.
  const hinted = /\p{L}/u.test(text) ? undefined : stepDirectionOf(element);
  const direction =
    directionIn(text, SIGNS) ??
    namedDirection ??
    directionIn(text, WORDS) ??
    (hinted && { up: 1, down: -1 }[hinted]);
  const controlsInput = dom.referenced(element, "aria-controls").includes(input);
  const isOtherControl =
    /clear|reset|remove/i.test(name) || element.matches("[aria-haspopup], [aria-expanded]");
  if (!direction && (!controlsInput || isOtherControl)) return [];
  return [{ element, direction: direction as Direction | undefined, namedDirection }];
}

/** The field's steppers, if it has them for both ways: a lone plus may add anything. */
export function clickableSteppers({ root, input }: Widget): Stepper[] {
  for (const selector of [BUTTON, `${BUTTON}, span, div, i`]) {
    const found = dom
      .all(selector, root)
      .filter((element) => !dom.lineage(input).includes(element))
      // An icon inside "Add to cart" is no button of its own.
      .filter(
        (element) =>
          !dom
            .lineage(element)
            .slice(1)
            .some((around) => around.matches(BUTTON)),
      )
      .flatMap((element) => asStepper(element, input));
    const outermost = found.filter(
      ({ element }) => !found.some((other) => other.element !== element && other.element.contains(element)),
    );
    const going = (way: Direction | undefined) => outermost.filter(({ direction }) => direction === way);
    if (going(1).length > 0 && going(-1).length > 0) return outermost.filter(({ direction }) => direction);
    if (outermost.length === 2 && going(undefined).length > 0) return outermost;
  }
  return [];
}

/** Whether some button of the field might be a stepper all the same. */
export function hasDoubtfulButtons({ root }: Widget): boolean {
  const buttons = dom.all(BUTTON, root).filter(dom.isRendered);
  return buttons.some((button) => stepDirectionOf(button) || !/\p{L}/u.test(dom.textOf(button)));
}

/** Where to point at an element of the field. Nothing, if the pointer would reach something else there. */
export function aim(element: Element): Point | undefined {
  if (!dom.isRendered(element)) return undefined;
  bringIntoView(element);
  const { x, y, width, height } = boxOf(element);
  // jsdom has no layout, so nothing there covers anything.
  if (!element.ownerDocument.elementFromPoint) return { x, y };
  const hit = hitAtCentre(element);
  if (!hit) return undefined;
  // A disabled button often lets the pointer through to its wrapper.
  const isWrapper = dom.lineage(element).includes(hit) && !dom.closest(hit, CONTROL);
  const isPassedThrough = isWrapper && dom.viewOf(element).getComputedStyle(element).pointerEvents === "none";
  return dom.lineage(hit).includes(element) || isPassedThrough
    ? { x: x + width / 2, y: y + height / 2 }
    : undefined;
}
