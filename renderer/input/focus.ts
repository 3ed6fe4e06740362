/** Who gets the host's keys. The //e has all that nothing else has a claim to. */

export const SCREEN_ID = 'screen';
/** All that is shown in full screen. */
export const GLASS_ID = 'glass';

const TAKES_ALL_KEYS = `input, textarea:not(#${SCREEN_ID}), select, [contenteditable], [role="menu"], [role="dialog"]`;
const CONTROL = 'button, [role="slider"]';
const CONTROL_KEYS = /^(Tab|Enter| |Arrow.*|Home|End|Page.*|Shift)$/;

function within(target: EventTarget | null, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

export function takesAllKeys(target: EventTarget | null): boolean {
  return within(target, TAKES_ALL_KEYS);
}

export function inDialog(target: EventTarget | null): boolean {
  return within(target, '[role="dialog"]');
}

/** A control that was reached with Tab keeps the keys that work it. */
export function worksControl(event: KeyboardEvent): boolean {
  return within(event.target, CONTROL) && CONTROL_KEYS.test(event.key);
}

/** A click on a control leaves the keyboard where it was, so that the next space is typed and presses nothing. */
export function keepFocusOffControls(event: MouseEvent): void {
  if (within(event.target, CONTROL) && !inDialog(event.target)) event.preventDefault();
}

export function focusScreen(): void {
  document.getElementById(SCREEN_ID)?.focus({ preventScroll: true });
}
