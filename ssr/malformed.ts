import type { Malformed, Messages } from "../src/locale/message-keys.ts";
import { fill } from "../src/locale/messages.ts";
import { labelText } from "../src/markup/label.ts";
import { MAX_ROWS } from "./posted-rows.ts";

/** A working form never posts these, so the messages are for its developer, and are not translated. */
const MESSAGES: Record<Malformed, string> = {
  missing: "The form sent no entry named “{name}”.",
  repeated: "The form sent more than one entry named “{name}”.",
  "not-text": "The form's entry named “{name}” is not text.",
  renumbered:
    "The body parser may have renumbered the rows of “{name}”. Read them with rows(), or pass FormData.",
  "bad-row": "The form sent a row of “{name}” without an index of its own.",
  "too-many-rows": `The form sent more than ${MAX_ROWS} rows of “{name}”.`,
};

export function malformedMessage(
  cause: Malformed,
  props: { name?: string | undefined; messages?: Messages | undefined },
): string {
  return fill(props.messages?.[cause] ?? MESSAGES[cause], {
    name: props.name ?? "",
    label: labelText(props),
  });
}
