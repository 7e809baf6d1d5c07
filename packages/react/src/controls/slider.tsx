import type { ControlProps } from './control';

interface SliderProps extends ControlProps {
  min: number;
  max: number;
  /** By default, a power of ten that gives between 100 and 1,000 stops. */
  step?: number;
}

const stepFor = (span: number) => 10 ** Math.floor(Math.log10(span || 1) - 2);

/** A number between two bounds, with its value written across it. */
export function Slider({ onCommit, step, ...props }: SliderProps) {
  return (
    <span className="tilde-slider tilde-grow" data-value={props.value}>
      <input
        {...props}
        type="range"
        className="tilde-field"
        step={step ?? stepFor(props.max - props.min)}
        onChange={(event) => onCommit(event.target.value)}
      />
    </span>
  );
}
