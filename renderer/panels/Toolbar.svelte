<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Gauge from '@lucide/svelte/icons/gauge';
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { DropdownMenu } from 'bits-ui';
  import type { Speed } from '../../core/protocol.ts';
  import MainMenu from '../commands/MainMenu.svelte';
  import Button from '../controls/Button.svelte';
  import Choice from '../controls/Choice.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import icon from '../icon.svg';
  import { chooseFiles } from '../input/files.ts';
  import Slots from '../slots/Slots.svelte';
  import ToolButtons from '../tools/ToolButtons.svelte';
  import StatesButtons from '../states/StatesButtons.svelte';
  import Volume from './Volume.svelte';

  let { showKeyboard = $bindable() }: { showKeyboard: boolean } = $props();
  const bench = useBench();

  const multiple = (value: number): { value: Speed; text: string } => ({ value, text: `${value}× speed` });
  const SPEEDS: { value: Speed; text: string }[] = [
    ...[0.25, 0.5].map(multiple),
    { value: 1, text: 'Real speed' },
    ...[2, 4, 8].map(multiple),
    { value: 'max', text: 'Full speed' },
  ];

  const paused = $derived(bench.status?.paused ?? false);
</script>

<header>
  <h1><img src={icon} alt="" />Windfall</h1>
  <MainMenu />
  <Button icon={FolderOpen} text="Open…" onclick={async () => bench.open(await chooseFiles(true))} />
  <ToolButtons />
  <p class="caption one-line" role="status">{bench.opening ? `Opening ${bench.opening}…` : ''}</p>
  <StatesButtons />
  <Button
    icon={paused ? Play : Pause}
    text={paused ? 'Resume' : 'Pause'}
    look={paused ? 'primary' : 'raised'}
    onclick={() => bench.send({ type: 'pause', paused: !paused })}
  />
  <Choice
    label="Speed"
    icon={Gauge}
    options={SPEEDS}
    value={bench.status?.speed ?? 1}
    onchoose={(speed) => bench.send({ type: 'speed', speed })}
  >
    <DropdownMenu.Separator />
    <DropdownMenu.CheckboxItem
      title="Runs at full speed while a floppy spins and nothing sounds"
      bind:checked={() => bench.status?.fastDisk ?? true, (on) => bench.send({ type: 'fast-disk', on })}
    >
      <Check />Fast floppy loading
    </DropdownMenu.CheckboxItem>
  </Choice>
  <Slots />
  <Button
    icon={Keyboard}
    label="Show the keyboard"
    aria-pressed={showKeyboard}
    onclick={() => (showKeyboard = !showKeyboard)}
  />
  <Volume />
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem;
    min-height: var(--bar-height);
    padding: 0.4rem 0;
  }

  h1 {
    display: flex;
    align-items: center;
    gap: 0.55rem;
    margin-right: 1rem;
    font-size: 1.2rem;
    font-weight: 680;
    letter-spacing: -0.015em;
  }

  img {
    width: 1.9rem;
  }

  p {
    flex: 1;
  }
</style>
