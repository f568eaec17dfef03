/** The text of a string, or of the elements and fragments that JSX gives. A component's own output is unknown. */
function textIn(content: unknown): string {
  if (Array.isArray(content)) return content.map(textIn).join("");
  if (typeof content === "string" || typeof content === "number") return String(content);
  const props = (content as { props?: { children?: unknown } } | undefined)?.props;
  return props ? textIn(props.children) : "";
}

/** What `{label}` stands for on the server, which has no page to read it from. */
export function labelText(props: { label?: unknown; "aria-label"?: unknown; name?: unknown }): string {
  return (textIn(props["aria-label"]) || textIn(props.label) || textIn(props.name)).trim();
}
