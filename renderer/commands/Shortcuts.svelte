<!-- @component Runs the commands that come from the keyboard or a native menu, and applies the theme. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { commandFor } from '../../core/view/commands.ts';
  import { useBench } from '../host/client.svelte.ts';
  import { inDialog } from '../input/focus.ts';
  import { isMac } from '../input/key-codes.ts';
  import { useCommands } from './commands.svelte.ts';
  import KeysDialog from './KeysDialog.svelte';

  const { questions, notices } = useBench();
  const commands = useCommands();
  const systemIsLight = new MediaQuery('prefers-color-scheme: light');

  function onkeydown(event: KeyboardEvent): void {
    const id = commandFor(event, isMac(navigator.platform));
    if (!id || event.defaultPrevented) return;
    // Even when it is not run, or macOS would pass it on to the native menu.
    event.preventDefault();
    if (!event.repeat && !inDialog(event.target)) void commands.run(id);
  }

  onMount(() => window.windfall?.onCommand((id) => void commands.run(id)));

  // Full screen would hide these.
  const newestError = $derived(notices.shown.findLast(({ level }) => level === 'error')?.id ?? -1);
  let errorSeen = -1;
  $effect(() => {
    const needsUser = newestError > errorSeen || questions.current || commands.choosingKeys;
    errorSeen = Math.max(errorSeen, newestError);
    if (needsUser && document.fullscreenElement) void document.exitFullscreen();
  });

  $effect(() => {
    const theme = commands.choices.theme.value;
    const systems = systemIsLight.current ? 'light' : 'dark';
    document.documentElement.dataset.theme = theme === 'system' ? systems : theme;
  });
</script>

<svelte:window {onkeydown} />

{#if commands.choosingKeys}<KeysDialog onclose={() => (commands.choosingKeys = false)} />{/if}
