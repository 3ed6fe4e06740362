<!-- @component Runs the commands that come from the keyboard or a native menu, keeps that menu's ticks true, and applies the theme. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { commandFor, COMMANDS, type MenuState } from '../../core/view/commands.ts';
  import { useBench } from '../host/client.svelte.ts';
  import { inDialog } from '../input/focus.ts';
  import { isMac } from '../input/key-codes.ts';
  import { useCommands } from './commands.svelte.ts';

  const bench = useBench();
  const commands = useCommands();
  const systemIsLight = new MediaQuery('prefers-color-scheme: light');

  function onkeydown(event: KeyboardEvent): void {
    const id = commandFor(event, isMac(navigator.platform));
    // Without the bench, F5 must reload the page.
    if (!id || event.defaultPrevented || bench.link !== 'open') return;
    // Even when it is not run, or macOS would pass it on to the native menu.
    event.preventDefault();
    if (event.repeat && !id.startsWith('step-')) return;
    if (id === 'rewind' ? !commands.blocked : !inDialog(event.target)) void commands.run(id);
  }

  onMount(() => window.windfall?.onCommand((id) => void commands.run(id)));

  const IDS = COMMANDS.map(({ id }) => id);
  /** As text, so that a status which changes nothing sends nothing. */
  const menuState = $derived(
    JSON.stringify({
      on: IDS.filter((id) => commands.isOn(id)),
      possible: commands.blocked ? [] : IDS.filter((id) => commands.isPossible(id)),
    } satisfies MenuState),
  );
  $effect(() => window.windfall?.showMenuState(JSON.parse(menuState)));

  // Full screen would hide these.
  const newestError = $derived(bench.notices.shown.findLast(({ level }) => level === 'error')?.id ?? -1);
  let errorSeen = -1;
  $effect(() => {
    const needsUser = newestError > errorSeen || commands.blocked || commands.isOn('rewind');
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
<svelte:document onfullscreenchange={() => (commands.fullScreen = document.fullscreenElement !== null)} />
