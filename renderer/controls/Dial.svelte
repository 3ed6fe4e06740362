<script lang="ts">
  import { clampPosition, PADDLE_MAX } from '../input/paddles.ts';

  interface Props {
    label: string;
    value: number;
  }

  let { label, value = $bindable() }: Props = $props();

  const SWEEP_DEGREES = 270;
  const STEPS_PER_PIXEL = 1.5;
  const WHEEL_PIXELS_PER_STEP = 20;
  const KEY_STEPS: Partial<Record<string, number>> = {
    ArrowUp: 1,
    ArrowRight: 1,
    ArrowDown: -1,
    ArrowLeft: -1,
    PageUp: 16,
    PageDown: -16,
    Home: -PADDLE_MAX,
    End: PADDLE_MAX,
  };

  /** Up and right both turn it clockwise. */
  const reach = (event: PointerEvent): number => (event.clientX - event.clientY) * STEPS_PER_PIXEL;
  const degrees = $derived((value / PADDLE_MAX) * SWEEP_DEGREES);
  let grip: number | undefined;

  function turnTo(position: number): void {
    value = clampPosition(Math.round(position));
  }

  function onpointerdown(event: PointerEvent & { currentTarget: Element }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    grip = value - reach(event);
  }

  function onpointermove(event: PointerEvent): void {
    if (grip === undefined) return;
    const position = grip + reach(event);
    // The grip slips at either end, so turning back has an effect at once.
    grip += clampPosition(position) - position;
    turnTo(position);
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    turnTo(value - Math.sign(event.deltaY) * Math.ceil(Math.abs(event.deltaY) / WHEEL_PIXELS_PER_STEP));
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    turnTo(value + step);
  }
</script>

<div
  role="slider"
  tabindex="0"
  aria-label={label}
  aria-valuemin={0}
  aria-valuemax={PADDLE_MAX}
  aria-valuenow={value}
  title="{label}: drag or scroll to turn"
  {onpointerdown}
  {onpointermove}
  onlostpointercapture={() => (grip = undefined)}
  {onwheel}
  {onkeydown}
>
  <svg viewBox="-50 -50 100 100" aria-hidden="true">
    <circle class="track" r="46" pathLength="360" stroke-dasharray="{SWEEP_DEGREES} 360" />
    <circle class="travel" r="46" pathLength="360" stroke-dasharray="{degrees} 360" />
    <g transform="rotate({degrees})">
      <circle class="knurl" r="35" pathLength="96" />
      <circle class="cap" r="28" />
      <line x1="11" x2="24" />
    </g>
  </svg>
</div>

<style>
  div {
    width: var(--dial-size);
    height: var(--dial-size);
    border-radius: 50%;
    cursor: grab;
    touch-action: none;
  }

  div:active {
    cursor: grabbing;
  }

  svg {
    display: block;
    rotate: 135deg;
    fill: none;
    stroke-width: 4;
    stroke-linecap: round;
  }

  .track {
    stroke: var(--lamp-off);
  }

  .travel {
    stroke: var(--accent);
  }

  .knurl {
    fill: var(--case-dark);
    stroke: var(--case-dark);
    stroke-dasharray: 0.5 3.5;
  }

  .cap {
    fill: var(--case-light);
  }

  line {
    stroke: var(--case-ink);
    stroke-width: 5;
  }
</style>
