import type { VNode } from 'preact';

interface StepperProps {
  value: number;
  max: number;
  onChange(value: number): void;
}

/** An ordinary Preact component, which knows nothing of Popsmith. */
export function Stepper({ value, max, onChange }: StepperProps): VNode {
  const step = (by: number): void => onChange(Math.min(max, Math.max(1, value + by)));
  return (
    <>
      <button type="button" aria-disabled={value <= 1} onClick={() => step(-1)}>
        −
      </button>
      <output>{value}</output>
      <button type="button" aria-disabled={value >= max} onClick={() => step(1)}>
        +
      </button>
    </>
  );
}
