/** The markup of one field for `fixtures/widget.js`. */
export function widget(
  name,
  { root = "", input = `name="${name}" value="5" min="1" max="20"`, after = "" } = {},
) {
  return `<div class="widget" ${root}>
    <label for="${name}">${name}</label>
    <input id="${name}" type="number" aria-describedby="${name}-error" ${input}>${after}
    <p class="error" id="${name}-error"></p>
  </div>`;
}

function broken(fault, rule, state, parts = {}) {
  return { name: fault, rule, state, html: widget(fault, { root: `data-fault="${fault}"`, ...parts }) };
}

const withHiddenInput = (name) => ({
  input: 'value="5" min="1" max="20"',
  after: `<input type="hidden" name="${name}" value="5">`,
});

/** Each has one fault, which `rule` must report in `state`. `also` is a rule that the same fault breaks too. */
export const BROKEN = [
  broken("no-keys", "keyboard-step", "stepped"),
  broken("no-down-key", "keyboard-step", "stepped"),
  broken("reversed-keys", "keyboard-step", "stepped"),
  broken("out-of-tab-order", "keyboard-step", "focused"),
  broken("stale-value-now", "value-in-sync", "stepped"),
  broken("stale-value-text", "value-in-sync", "stepped"),
  broken("value-now-off-by-one", "value-in-sync", "stepped"),
  broken("passes-max", "range-respected", "at-max"),
  broken("page-passes-max", "range-respected", "at-max"),
  broken("overshoots-max", "range-respected", "at-max", {
    input: 'name="overshoots-max" value="3" min="0" max="10" step="3"',
  }),
  broken("crossed-bounds", "range-respected", "rest"),
  broken("no-invalid-state", "error-exposed", "invalid"),
  broken("no-message", "error-exposed", "invalid"),
  broken("no-focus-ring", "focus-visible", "focused"),
  broken("shadow-focus-ring", "focus-visible", "focused (forced-colors)"),
  broken("hidden-input", "no-js-fallback", "scripts-off", withHiddenInput("hidden-input")),
  {
    ...broken("client-only", "no-js-fallback", "scripts-off"),
    html: `<template>${widget("client-only")}</template>`,
  },
  broken("drops-focus", "focus-kept", "stepped"),
  broken("steps-while-read-only", "locked-value", "focused", {
    input: 'name="steps-while-read-only" value="5" min="1" max="20" readonly',
  }),
  broken("static-aria", "static-value-now", "scripts-off", {
    input: 'name="static-aria" value="5" min="1" max="20" aria-valuenow="5"',
  }),
  broken("value-now-outlives-text", "empty-value-now", "empty"),
  // As in Element Plus: the entries before the last leave a zero, or nothing, in aria-valuenow.
  broken("value-now-outlives-clamped-text", "empty-value-now", "empty", {
    input: 'name="value-now-outlives-clamped-text" value="-5" min="-9" max="0"',
  }),
  // As in Fluent UI.
  broken("value-now-keeps-letters", "value-in-sync", "invalid"),
  {
    ...broken("stale-hidden-input", "value-posted", "stepped", withHiddenInput("stale-hidden-input")),
    also: "no-js-fallback",
  },
  broken("faint-error", "color-contrast", "invalid"),
  broken("faint-when-focused", "color-contrast", "focused"),
  broken("dark-on-dark", "color-contrast", "rest (dark)"),
  {
    ...broken("no-label", "label", "rest"),
    html: '<p><input id="no-label" name="no-label" type="number"></p>',
  },
  // Last, since Tab gets no further.
  broken("traps-tab", "keyboard-trap", "focused"),
];

const sound = (name, root, input) => ({
  name,
  html: widget(name, { root, input: `name="${name}" ${input}` }),
});
const native = (name, attributes) => ({
  name,
  html: `<p><label>${name} <input type="number" name="${name}" ${attributes}></label></p>`,
});

/** Correct fields that a careless audit would fault. */
export const SOUND = [
  native("native", 'value="5" min="1" max="20"'),
  native("native-bare", ""),
  native("native-required", 'min="0" max="1" step="0.01" required'),
  native("native-above-range", 'value="150" min="0" max="100"'),
  native("native-one-value", 'value="1" min="1" max="1"'),
  native("native-wide-step", 'value="0" min="0" max="3" step="5"'),
  native("native-off-grid-max", 'value="3" min="0" max="10" step="3"'),
  native("native-disabled", 'value="5" disabled'),
  native("native-read-only", 'value="5" readonly'),
  sound("at-max", "", 'value="20" min="1" max="20"'),
  sound("wraps", "data-wrap", 'value="59" min="0" max="59"'),
  sound("slow", 'data-lag="120"', 'value="5" min="1" max="20"'),
  sound("hex", 'data-notation="hex"', 'value="9" min="0" max="64"'),
  sound("clock", 'data-notation="clock"', 'value="59" min="0" max="120"'),
  sound("euro", 'data-notation="euro"', 'value="1234.5" min="-0.5" max="5000" step="0.01"'),
  sound("percent", 'data-notation="percent"', 'value="0.07" min="0" max="0.57" step="0.01"'),
  { name: "wrapper-ring", html: `<div class="ring-on-wrapper">${widget("wrapper-ring")}</div>` },
];

export const markupOf = (widgets) => widgets.map(({ html }) => html).join("\n");

export function pageOf(body, head = "") {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Fields</title>
    <link rel="stylesheet" href="/widget.css"><script type="module" src="/start.js"></script>${head}
    <main><h1>Fields</h1><form action="/submit" method="post">${body}</form></main></html>`;
}
