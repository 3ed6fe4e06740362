import type { HTMLButtonAttributes } from 'svelte/elements';

/** Handlers for a button that stays down for as long as the pointer, Space or Enter holds it. */
export function hold(onChange: (down: boolean) => void): HTMLButtonAttributes {
  let down = false;
  const set = (next: boolean): void => {
    if (next !== down) onChange(next);
    down = next;
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== ' ' && event.key !== 'Enter') return;
    event.preventDefault();
    set(event.type === 'keydown');
  };
  return {
    onpointerdown(event) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      set(true);
    },
    onlostpointercapture: () => set(false),
    onblur: () => set(false),
    onkeydown: onKey,
    onkeyup: onKey,
    // Assistive software sends a click with no pointer or key behind it.
    onclick(event) {
      if (event.detail !== 0) return;
      set(true);
      set(false);
    },
  };
}
