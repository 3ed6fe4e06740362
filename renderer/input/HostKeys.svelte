<!-- @component Gives the //e every key and paste that nothing else on the page has a claim to. -->
<script lang="ts">
  import { focusScreen, keepFocusOffControls, takesAllKeys, worksControl } from './focus.ts';
  import { belongsToHost } from './key-codes.ts';
  import { useKeyboard } from './keyboard.svelte.ts';

  const { onfocuschange }: { onfocuschange: (hasKeys: boolean) => void } = $props();
  const keyboard = useKeyboard();

  function onkeydown(event: KeyboardEvent): void {
    // macOS reports no key coming up while Command is down.
    if (event.key === 'Meta') keyboard.releaseAll();
    if (takesAllKeys(event.target) || worksControl(event) || belongsToHost(event, navigator.platform)) return;
    if (!keyboard.hostDown(event)) return;
    event.preventDefault();
    focusScreen();
  }

  function onkeyup(event: KeyboardEvent): void {
    if (takesAllKeys(event.target)) return;
    // Alt alone would open the menu bar.
    if (event.key === 'Alt') event.preventDefault();
    keyboard.hostUp(event);
  }

  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain');
    if (text && !takesAllKeys(event.target)) keyboard.paste(text);
  }

  function focusMoved(to: EventTarget | null): void {
    const hasKeys = !takesAllKeys(to);

    // Focus also moves when Svelte removes an element, and state may not change in the middle of that.
    queueMicrotask(() => {
      if (!hasKeys) keyboard.releaseAll();
      onfocuschange(hasKeys);
    });
  }
</script>

<svelte:window
  {onkeydown}
  {onkeyup}
  {onpaste}
  onblur={() => keyboard.releaseAll()}
  onpagehide={() => keyboard.releaseAll()}
  onfocusin={(event) => focusMoved(event.target)}
  onfocusout={(event) => focusMoved(event.relatedTarget)}
  onmousedown={keepFocusOffControls}
/>
