import { type ComponentType, h, hydrate } from "preact";
import { ISLANDS } from "./island.tsx";

for (const island of document.querySelectorAll<HTMLElement>("[data-island]")) {
  const component = ISLANDS[island.dataset.island as keyof typeof ISLANDS] as ComponentType;
  hydrate(h(component, JSON.parse(island.dataset.props ?? "{}")), island);
}
