<!-- @component Gives the //e every key and paste that nothing else on the page has a claim to. -->
<script lang="ts">
  import { useCommands } from '../commands/commands.svelte.ts';
  import { focusScreen, keepFocusOffControls, takesAllKeys, worksControl } from './focus.ts';
  import { belongsToHost, isCopy } from './key-codes.ts';
  import { useKeyboard } from './keyboard.svelte.ts';

  const { onfocuschange }: { onfocuschange: (hasKeys: boolean) => void } = $props();
  const keyboard = useKeyboard();
  const commands = useCommands();

  /** Control-C and Escape are the //e's, except while there is a selection to copy or a paste to stop. */
  function runsCommand(event: KeyboardEvent): boolean {
    const copies = commands.selection !== undefined && isCopy(event);
    const stops = event.key === 'Escape' && commands.isPossible('stop-paste');
    if (copies || stops) void commands.run(copies ? 'copy-screen' : 'stop-paste');
    return copies || stops;
  }

  function onkeydown(event: KeyboardEvent): void {
    // macOS reports no key coming up while Command is down.
    if (event.key === 'Meta') keyboard.releaseAll();
    if (takesAllKeys(event.target) || worksControl(event)) return;
    if (runsCommand(event)) return event.preventDefault();
    if (belongsToHost(event, navigator.platform)) return;
    const taken = keyboard.hostDown(event, commands.choices.appleKeys.value);
    if (taken) event.preventDefault();
    if (taken || event.key === 'Dead') focusScreen();
    if (taken && event.key !== 'Alt') [commands.selection, commands.welcoming] = [undefined, false];
  }

  function onkeyup(event: KeyboardEvent): void {
    if (takesAllKeys(event.target)) return;
    // Alt alone would open the menu bar.
    if (event.key === 'Alt') event.preventDefault();
    keyboard.hostUp(event);
  }

  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain');
    if (takesAllKeys(event.target)) return;
    event.preventDefault();
    if (text) commands.paste(text);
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
