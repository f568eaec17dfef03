import { launchChromium } from "../../src/audit/command/chromium.ts";
import type { Field } from "../../src/dom.ts";
import { readSpinButton, renderSpinButton } from "../../ssr/index.ts";
import { bundleAuto } from "../bundles.ts";
import { type Outcome, readLines } from "./suite.ts";

interface Case {
  locale: string;
  format: Intl.NumberFormatOptions;
  text: string;
}

interface Typed {
  /** What the form posts without the script, and with it. */
  readonly posts: string[];
  readonly verdict: string | null;
}

/** Runs in the page. Types the text, character by character, into the server's field and into an enhanced one. */
function typeBothWays([html, text]: readonly [string, string]): Typed {
  const { enhance } = Reflect.get(window, "spinButton") as { enhance(root: Element): Field };
  const form = document.forms[0] as HTMLFormElement;
  let field: Field | undefined;
  const posts = [false, true].map((isEnhanced) => {
    // `auto` would reach the first field only after this function has returned.
    form.innerHTML = html;
    field = isEnhanced ? enhance(form.firstElementChild as Element) : undefined;
    const input = form.querySelector("input") as HTMLInputElement;
    input.focus();
    for (const data of text) {
      input.dispatchEvent(new InputEvent("beforeinput", { data, inputType: "insertText", bubbles: true }));
      document.execCommand("insertText", false, data);
    }
    input.blur();
    return String(new FormData(form).get("n"));
  });
  const { validity, exact } = field as unknown as Field;
  return { posts, verdict: validity.error ?? exact };
}

/** Under `fallback="text"`, the server must say of each typed text what the enhanced field says, in Chromium. */
export async function replayTextFallback(path: string): Promise<Outcome> {
  // A text input takes no tab or line break from the keyboard.
  const all = readLines<Case>(path);
  const cases = all.filter(({ text }) => !/[\t\r\n]/.test(text));
  const misses: string[] = [];
  const notes: string[] = [];
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.setContent("<form></form>");
    await page.addScriptTag({ content: await bundleAuto() });
    for (const { locale, format, text } of cases) {
      const props = { name: "n", label: "Number", fallback: "text", locale, format } as const;
      const typed = await page.evaluate(typeBothWays, [renderSpinButton(props), text] as const);
      const verdicts = typed.posts
        .map((n) => readSpinButton({ n }, props))
        .map((result) => (result.ok ? result.exact : result.error));
      const line = `${JSON.stringify({ locale, format, text })}: the field says ${typed.verdict}, the server ${verdicts.join(" and ")}`;
      if (verdicts.every((verdict) => verdict === typed.verdict)) continue;
      const isPlain =
        verdicts[0] === text && [typed.verdict, verdicts[1]].every((one) => one === "ambiguous");
      if (isPlain) notes.push(`${line}, since the script posts that number so`);
      else misses.push(line);
    }
  } finally {
    await browser.close();
  }
  const summary = `under the text fallback, the server and the field agree on ${cases.length - misses.length - notes.length} of ${cases.length}`;
  return { summary: `${summary}; ${all.length - cases.length} cannot be typed`, misses, notes };
}
