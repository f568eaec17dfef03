import { Hono } from "hono";
import type { VNode } from "preact";
import { readSpinButton } from "preact-spinbutton/ssr";
import { STATES, type State } from "../../a11y-tests/catalogue.tsx";
import { Island, page } from "./page.tsx";
import { Playground, playgroundField, readChoices } from "./playground.tsx";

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
  const choices = readChoices(context.req.query());
  const field = await playgroundField(choices);
  const body = context.req.method === "POST" ? await context.req.text() : undefined;
  const post =
    body === undefined ? undefined : { body, result: readSpinButton(new URLSearchParams(body), field) };
  const content = (
    <>
      <Playground choices={choices} field={field} post={post} />
      <h2>Every state</h2>
      <ul class="cards">
        {STATES.map((state, index) => (
          <Card key={state.name} state={state} index={index} />
        ))}
      </ul>
    </>
  );
  return context.html(
    page({ title: "Gallery", theme: choices.theme, hasScripts: choices.scripts === "on" }, content),
  );
});
