import { Hono } from "hono";
import type { VNode } from "preact";
import { STATES, type State } from "../../a11y-tests/catalogue.tsx";
import { Island } from "./island.tsx";
import { Playground, readPlayground } from "./playground/playground.tsx";

/** How to reach a state that no server can send. */
function instructions({ type, press, click }: NonNullable<State["act"]>): string {
  const typing = type === "" ? "delete the text" : type && `type ${type}`;
  return [click ? `Click “${click}”` : "Focus it", typing, press && `press ${press}`]
    .filter(Boolean)
    .join(", ");
}

function Card({ state, index }: { state: State; index: number }): VNode {
  return (
    <li data-state={state.name}>
      <h3>{state.name}</h3>
      <div lang={state.lang} dir={state.dir}>
        <Island name="CatalogueState" props={{ index }} />
      </div>
      {state.act && <p>{instructions(state.act)}.</p>}
    </li>
  );
}

export const gallery = new Hono().on(["GET", "POST"], "/", async (context) => {
  const playground = await readPlayground(context.req.raw);
  const { theme, scripts } = playground.choices;
  // `?state=percent&state=compact` shows those states alone.
  const chosen = context.req.queries("state");
  return context.render(
    <>
      <Playground {...playground} />
      <h2>Every state</h2>
      <p class="summary">
        Without scripts each field is a native input, and the steps below a field do not apply.
      </p>
      <ul class="cards states">
        {STATES.map((state, index) =>
          !chosen || chosen.includes(state.name) ? (
            <Card key={state.name} state={state} index={index} />
          ) : null,
        )}
      </ul>
    </>,
    { title: "Gallery", theme, hasScripts: scripts === "on" },
  );
});
