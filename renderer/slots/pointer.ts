import type { Attachment } from 'svelte/attachments';
import type { Command } from '../../core/protocol.ts';

/** Pointing at the picture inside the element moves the //e's mouse, and the main button is its button. */
export function appleMouse(send: (command: Command) => void): Attachment<HTMLElement> {
  return (element) => {
    let held = false;

    function hold(down: boolean): void {
      if (down !== held) send({ type: 'pointer-button', down });
      held = down;
    }

    function follow(event: PointerEvent): void {
      if (event.type === 'pointerdown') element.setPointerCapture(event.pointerId);
      const { left, top, width, height } = (
        element.querySelector('canvas') ?? element
      ).getBoundingClientRect();
      send({ type: 'pointer', x: (event.clientX - left) / width, y: (event.clientY - top) / height });
      hold(element.hasPointerCapture(event.pointerId) && (event.buttons & 1) !== 0);
    }

    const listening = new AbortController();
    const { signal } = listening;
    for (const type of ['pointerdown', 'pointermove', 'pointerleave'] as const)
      element.addEventListener(type, follow, { signal });
    element.addEventListener('lostpointercapture', () => hold(false), { signal });
    return () => {
      listening.abort();
      hold(false);
    };
  };
}
