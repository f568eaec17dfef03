/** Server frameworks often write `en_GB`. What is no tag at all, such as a browser's `C`, counts as absent. */
export function toLanguageTag(text: string | null | undefined): string | undefined {
  return /^[a-z]{2,3}(-[a-z\d]{1,8})*$/i.exec(text?.replaceAll("_", "-") ?? "")?.[0];
}

/** The nearest `lang`, through shadow roots. */
export function languageOf(element: Element): string | undefined {
  const tag = toLanguageTag(element.closest("[lang]")?.getAttribute("lang"));
  if (tag) return tag;
  const { nodeType, host } = element.getRootNode() as ShadowRoot;
  return nodeType === Node.DOCUMENT_FRAGMENT_NODE && host ? languageOf(host) : undefined;
}
