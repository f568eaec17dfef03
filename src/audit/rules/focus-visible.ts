import * as dom from "../in-page/dom.ts";
import { boxOf, type Clip, fullLineage, hitAtCentre } from "../in-page/frames.ts";
import { addStyle, finishAnimations, frame, MARGIN_PX, styleOf, surroundingsOf } from "../in-page/viewer.ts";
import type { Field } from "../run/field.ts";
import type { Rule } from "./rule.ts";

const LATE_INDICATOR_MS = 250;
/** The styles that could draw a focus indicator or hide one. They hold no text and no size, so like fields match. */
const PAINT = `outline outline-offset box-shadow border-width border-style border-color background color
  text-decoration opacity display visibility overflow clip clip-path mask-image filter contain transform`.split(
  /\s+/,
);
/** Hides what the browser itself adds to any focused input, so that only a real indicator changes the picture. */
const MASK = `:focus { caret-color: transparent !important }
  input::-webkit-inner-spin-button { opacity: 0 !important }`;

/** Pictures are slow, so a field needs none if focus restyles it exactly as it did one that showed an indicator. */
const visibleRestylings = new Set<string>();

function paintOf({ widget }: Field): Map<Element, string> {
  finishAnimations([widget]);
  const layersOf = (part: Element) =>
    [undefined, "::before", "::after"].map((layer) => styleOf(part, PAINT, layer));
  return new Map(surroundingsOf(widget).map((part) => [part, JSON.stringify(layersOf(part))]));
}

/** Describes what focus has changed, and what lies around that. Nothing, if the description would not tell enough. */
function restylingOf(field: Field, atRest: Map<Element, string>): string | undefined {
  const { input, root } = field.widget;
  const focused = paintOf(field);
  const changed = [...focused.keys()].filter((part) => focused.get(part) !== atRest.get(part));
  const hit = hitAtCentre(input);
  if (changed.length === 0 || !hit || !dom.lineage(hit).includes(root)) return undefined;

  const inner = boxOf(input);
  const gapsToClippingWrappers = fullLineage(input)
    .filter(
      (wrapper) => styleOf(wrapper, ["overflow", "contain", "clip-path"]).join() !== "visible,none,none",
    )
    .map(boxOf)
    .flatMap(({ x, y, width, height }) => [
      inner.x - x,
      inner.y - y,
      x + width - inner.x - inner.width,
      y + height - inner.y - inner.height,
    ]);
  return JSON.stringify([
    field.session.scheme,
    field.read().text === field.initial.text,
    gapsToClippingWrappers.map((gap) => Math.min(Math.round(gap), MARGIN_PX)),
    [...new Set(changed.flatMap(fullLineage))].map((part) => [atRest.get(part), focused.get(part)]),
  ]);
}

async function picture(
  field: Field,
  hasFocus: boolean,
  clip?: Clip,
  delayMs = 0,
): Promise<string | undefined> {
  const { driver } = field.session;
  if (hasFocus) {
    await field.tryFocus();
    await driver.sleep(delayMs);
    // Arriving by Tab selects the text, which is no focus indicator.
    dom.viewOf(field.widget.input).getSelection()?.removeAllRanges();
  } else {
    await field.leave();
    await driver.nextFrame();
    await field.unfocus();
  }
  frame(field.widget);
  return driver.screen?.capture(clip);
}

/** Where the pictures with and without focus differ. */
async function findIndicator(field: Field): Promise<"at the field" | "elsewhere" | undefined> {
  const clip = frame(field.widget);
  if ((await picture(field, false, clip)) !== (await picture(field, true, clip))) return "at the field";
  // A second, slower look at the whole viewport, for an indicator that comes late or is drawn far from the field.
  const focused = await picture(field, true, undefined, LATE_INDICATOR_MS);
  if ((await picture(field, false)) === focused) return undefined;
  // Something that moves by itself, such as a clock, is no indicator.
  return (await picture(field, true, undefined, LATE_INDICATOR_MS)) === focused ? "elsewhere" : undefined;
}

export const focusVisible: Rule = {
  id: "focus-visible",
  severity: "error",
  wcag: ["2.4.7"],
  summary: "Focus changes something on screen, in light, dark and forced colours",
  fix: "Draw an outline on focus; forced colours remove shadows and backgrounds.",
  isVisual: true,
  checks: {
    async focused(field, { fail, skip }) {
      if (!field.takesFocus) return field.initial.lock || skip("the field does not take focus");
      await field.unfocus();
      const atRest = paintOf(field);
      await field.tryFocus();
      const restyling = restylingOf(field, atRest);
      if (restyling && visibleRestylings.has(restyling)) return;

      const unmask = addStyle(dom.rootOf(field.widget.input), MASK);
      const place = await findIndicator(field).finally(unmask);
      if (restyling && place === "at the field") visibleRestylings.add(restyling);
      if (place) return;
      await field.tryFocus();
      await fail("Focus changes nothing on screen, the text caret aside.");
    },
  },
};
