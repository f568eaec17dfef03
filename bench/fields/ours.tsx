import { SpinButton } from "preact-spinbutton";
import { type FieldProps, PRICE } from "./price.ts";

type OurProps = FieldProps & { host?: "auto"; activation?: "eager" };

export function Field({ name, label, host, activation }: OurProps) {
  return (
    <SpinButton
      name={name}
      label={label}
      host={host}
      activation={activation}
      locale={PRICE.locale}
      // A new object for each field, as people write it.
      format={{ ...PRICE.format }}
      defaultValue={PRICE.value}
      min={PRICE.min}
      max={PRICE.max}
      step={PRICE.step}
    />
  );
}
