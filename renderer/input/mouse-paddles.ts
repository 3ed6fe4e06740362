import type { Attachment } from 'svelte/attachments';
import { BUTTONS, positionAt, type GameControls } from './paddles.ts';

/** Pointing at the picture inside the element turns paddles 0 and 1. Left, right and middle are the buttons. */
export function mousePaddles(controls: GameControls): Attachment<HTMLElement> {
  return (element) => {
    let held = 0;

    function holdButtons(buttons: number): void {
      for (const button of BUTTONS) {
        if (((buttons ^ held) >> button) & 1) controls.press(button, ((buttons >> button) & 1) === 1);
      }
      held = buttons;
    }

    function follow(event: PointerEvent): void {
      if (event.type === 'pointerdown') element.setPointerCapture(event.pointerId);
      const picture = (element.querySelector('canvas') ?? element).getBoundingClientRect();
      controls.turn(0, positionAt((event.clientX - picture.left) / picture.width));
      controls.turn(1, positionAt((event.clientY - picture.top) / picture.height));
      holdButtons(element.hasPointerCapture(event.pointerId) ? event.buttons : 0);
    }

    const listening = new AbortController();
    const { signal } = listening;
    element.addEventListener('pointerdown', follow, { signal });
    element.addEventListener('pointermove', follow, { signal });
    element.addEventListener('lostpointercapture', () => holdButtons(0), { signal });
    element.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
    return () => {
      listening.abort();
      holdButtons(0);
    };
  };
}
