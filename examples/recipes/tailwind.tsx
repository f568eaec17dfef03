import { SpinButton, type SpinButtonProps } from "preact-spinbutton";

const button = "size-11 shrink-0 border-s border-gray-300 hover:bg-gray-100 aria-disabled:text-gray-400";
const classes = {
  label: "block font-medium",
  description: "text-sm text-gray-600",
  control: `mt-1 flex w-72 max-w-full items-center overflow-hidden rounded-md border border-gray-500
    outline-offset-2 outline-blue-700 focus-within:outline-2 group-data-invalid:border-red-700`,
  input: "h-11 min-w-0 flex-1 px-3 outline-none",
  unit: "px-3 text-gray-600",
  down: button,
  up: button,
  error: "mt-1 text-sm font-medium text-red-700",
};

export function NumberField(props: SpinButtonProps) {
  return <SpinButton class="group mb-4" classes={classes} downIcon="−" upIcon="+" {...props} />;
}
