/** @jsxImportSource react */
import { SpinButton } from "../../src/react.ts";
import { type FieldProps, PRICE } from "./price.ts";

export function Field({ name, label }: FieldProps) {
  const { value, format, ...rest } = PRICE;
  return <SpinButton name={name} label={label} {...rest} format={{ ...format }} defaultValue={value} />;
}
