import { quote, Unavailable } from "../run/field.ts";
import type { Rule } from "./rule.ts";

export const errorExposed: Rule = {
  id: "error-exposed",
  severity: "error",
  wcag: ["3.3.1"],
  summary: "An out-of-range entry is corrected, or marked invalid with a message",
  fix: 'Set aria-invalid="true", and tie a message to the field with aria-describedby.',
  checks: {
    async invalid(field, { fail }) {
      const reading = field.read();
      const hasMessage = field.hasOwnMessage(reading) || field.hasAnnounced();
      if (reading.isInvalid && hasMessage) return;
      // Another field may have put the very same message into a live region that they share.
      if (reading.isInvalid && !field.isAlone && field.heard.some(Boolean))
        throw new Unavailable("its message is unclear");
      const lacks = [
        !reading.isInvalid && "no invalid state",
        !hasMessage && "no message tied to the field or announced",
      ];
      await fail(
        `The out-of-range entry ${quote(reading.text)} stands with ${lacks.filter(Boolean).join(" and ")}.`,
      );
    },
  },
};
