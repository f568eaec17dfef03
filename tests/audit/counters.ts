const button = (way, content, attributes = 'type="button"') =>
  `<button data-way="${way}" ${attributes}>${content}</button>`;
const labelled = (down, up, attributes = "") =>
  [down, up]
    .map((label, index) => button(index * 2 - 1, "", `type="button" aria-label="${label}" ${attributes}`))
    .join("");
const SIGNS = button(-1, "\u2212") + button(1, "+");

/** The markup of one field for `fixtures/counter.js`. */
export function counter(name, { root = "", input = `name="${name}" value="20"`, buttons = SIGNS } = {}) {
  return `<div class="counter" ${root}>
    <label for="${name}">${name}</label>
    <input id="${name}" inputmode="decimal" aria-describedby="${name}-error" ${input}>${buttons}
    <p class="error" id="${name}-error"></p>
  </div>`;
}

/** `found` holds a pattern for each finding, which reads "severity rule: message". */
function broken(name, found, { root = "", ...parts } = {}) {
  return { name, found, html: counter(name, { root: `data-fault="${name}" ${root}`, ...parts }) };
}
const stepper = (text) => new RegExp(`^error stepper-works: .*${text}`);
const both = (text) => [stepper(`decrease .*${text}`), stepper(`increase .*${text}`)];
const typed = (parser, text, root = "") =>
  broken(parser, [new RegExp(`^error typed-number-kept: ${text}`)], {
    root: `data-parser="${parser}" ${root}`,
    buttons: "",
  });
const carried = (name, attributes = "") => ({
  input: 'value="20"',
  buttons: `<input type="hidden" name="${name}" value="20" ${attributes}>`,
});
const WIDE = 'data-max="9000" data-step="0.1"';

export const BROKEN_STEPPERS = [
  broken("dead", both("does not change the value")),
  broken("dead-down", [stepper("decrease .* does not change the value")]),
  broken("swapped", [stepper("decrease .* raises the value"), stepper("increase .* lowers the value")]),
  broken("swapped-names", [stepper("name says the opposite"), stepper("name says the opposite")], {
    buttons:
      button(-1, "-", 'type="button" aria-label="Increase"') +
      button(1, "+", 'type="button" aria-label="Decrease"'),
  }),
  broken("same-way", [stepper("as the other one does")], {
    buttons: labelled("減", "増", 'aria-controls="same-way"'),
  }),
  broken("passes-bounds", [stepper('"-1", past the minimum of 0'), stepper('"41", past the maximum of 40')]),
  broken("overshoots", [stepper('"42", past the maximum')], {
    root: 'data-step="3"',
    input: 'name="overshoots" value="21"',
  }),
  broken("repeat-passes-bounds", both("past the m"), { root: "data-repeat" }),
  broken("submits", both("submits its form"), { buttons: button(-1, "-", "") + button(1, "+", "") }),
  broken(
    "one-dead-one-submits",
    [/^error keyboard-step/, stepper("decrease .* submits its form"), stepper("increase .* does not change")],
    {
      root: "data-keyless",
      buttons: `${button(-1, "-", "")}<button type="button">+</button>`,
    },
  ),
  broken("submits-by-script", both("submits its form")),
  broken("leaves", both("leads to another page"), {
    buttons: '<a data-way="-1" href="/away" class="big">-</a><a data-way="1" href="/away" class="big">+</a>',
  }),
  broken("ignores-lock", both("changes the read-only field"), {
    input: 'name="ignores-lock" value="20" readonly',
  }),
  broken("click-not-posted", [/^error value-posted: .* still holds/], {
    input: 'value="20"',
    buttons: `${SIGNS}<input type="hidden" name="click-not-posted" value="20">`,
  }),
  ...[
    ["never-stops", "after a click"],
    ["forgets-interval", "after it is held and released"],
    ["misses-release-elsewhere", "when it is released beside the button"],
  ].map(([name, when]) =>
    broken(name, [stepper(`goes on stepping ${when}`)], { root: 'data-repeat data-min="-900"' }),
  ),
];

export const BROKEN_FIELDS = [
  typed("drops-comma", '"1,7" was typed and became 17'),
  typed("drops-dot", '"1.7" was typed and became 17', WIDE),
  typed("stops-at-comma", '"1,7" was typed and became 1\\.'),
  typed("comma-is-always-decimal", '"1,734" was typed and became 1.734', WIDE),
  typed("stops-at-space", '"1 734" was typed and became 1\\.', WIDE),
  broken("keeps-text", [/^error typed-number-kept: "1,7" was typed and became 17/], {
    root: 'data-parser="drops-comma"',
    buttons: "",
  }),
  broken(
    "disabled-carrier",
    [/^error value-posted: .* would post nothing/],
    carried("disabled-carrier", "disabled"),
  ),
  broken("lost-form", [/^error value-posted: .* would post nothing/], {
    input: 'name="lost-form" value="20" form="gone"',
    buttons: "",
  }),
  broken("posts-empty", [/^error value-posted: .* still holds ""/], {
    input: 'value="20"',
    buttons: '<input type="number" hidden name="posts-empty" value="">',
  }),
  broken("no-role", [/^warning value-exposed: .* plain text box/]),
  broken("no-value", [/^warning value-exposed: .* neither aria-valuenow nor/], { buttons: "" }),
  broken("no-bounds", [/^warning value-exposed: .* no aria-valuemin/], { buttons: "" }),
  broken("wheel", [/^warning wheel-safe: .* changed "\d+" to "\d+"/], { buttons: "" }),
  broken("wheel-with-focus", [/^warning wheel-safe/], { buttons: "" }),
];

const sound = (name, parts) => ({ name, found: [], html: counter(name, parts) });

/** Correct fields that a careless audit would fault. */
export const SOUND_COUNTERS = [
  sound("plain", { root: WIDE }),
  sound("repeats", { root: "data-repeat" }),
  sound("cents", { root: 'data-min="-1234.5" data-step="0.01"', buttons: "" }),
  sound("wraps", { root: 'data-wrap data-max="2"', input: 'name="wraps" value="2"' }),
  sound("two-values", { root: 'data-max="1"', input: 'name="two-values" value="1"' }),
  sound("slow", { root: 'data-lag="80"' }),
  sound("german", { root: `data-parser="german" ${WIDE}`, buttons: labelled("Verringern", "Erhöhen") }),
  sound("rounds", { root: 'data-parser="rounds" data-max="9000"', buttons: "" }),
  sound("negative", { root: 'data-min="-9000" data-max="-5"', input: 'name="negative" value="-5"' }),
  sound("foreign", { buttons: labelled("減", "増", 'aria-controls="foreign"') }),
  sound("on-hover", {
    root: "data-hover",
    buttons: '<span data-way="-1" class="big minus"></span><span data-way="1" class="big plus"></span>',
  }),
  sound("read-only", { input: 'name="read-only" value="20" readonly' }),
  sound("carried", {
    input: 'value="20"',
    buttons: `${SIGNS}<input type="hidden" name="carried" value="20">`,
  }),
  // As in UI5.
  sound("undoes-selection", { root: `data-fault="undoes-selection" data-step="0.1"`, buttons: "" }),
  sound("no-select-all", { root: 'data-fault="swallows-select-all"', buttons: "" }),
];
