<script lang="ts">
  import Bug from '@lucide/svelte/icons/bug';
  import Camera from '@lucide/svelte/icons/camera';
  import Check from '@lucide/svelte/icons/check';
  import CircuitBoard from '@lucide/svelte/icons/circuit-board';
  import Code from '@lucide/svelte/icons/code';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Gauge from '@lucide/svelte/icons/gauge';
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import Rewind from '@lucide/svelte/icons/rewind';
  import { DropdownMenu } from 'bits-ui';
  import type { Speed } from '../../core/protocol.ts';
  import { useCommands } from '../commands/commands.svelte.ts';
  import MainMenu from '../commands/MainMenu.svelte';
  import Button from '../controls/Button.svelte';
  import Choice from '../controls/Choice.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import icon from '../icon.svg';
  import Volume from './Volume.svelte';

  const bench = useBench();
  const commands = useCommands();

  const multiple = (value: number): { value: Speed; text: string } => ({ value, text: `${value}× speed` });
  const SPEEDS: { value: Speed; text: string }[] = [
    ...[0.25, 0.5].map(multiple),
    { value: 1, text: 'Real speed' },
    ...[2, 4, 8].map(multiple),
    { value: 'max', text: 'Full speed' },
  ];

  const paused = $derived(commands.isOn('pause'));
  const accelerated = $derived((bench.status?.cards.factor ?? 1) > 1);
</script>

<header>
  <h1><img src={icon} alt="" /><span>Windfall</span></h1>
  <MainMenu />
  <Button icon={FolderOpen} text="Open…" {...commands.button('open', 'Open an image or a saved state')} />
  <Button
    icon={Code}
    text="Code"
    aria-pressed={commands.isOn('code')}
    {...commands.button('code', 'Write and run programs')}
  />
  <Button
    icon={Bug}
    text="Debugger"
    aria-pressed={commands.isOn('debugger')}
    {...commands.button('debugger', 'Look inside either machine')}
  />
  <p class="caption one-line" role="status">{bench.opening ? `Opening ${bench.opening}…` : ''}</p>
  <Button icon={Camera} text="States" {...commands.button('states', 'Save or load the whole bench')} />
  <Button
    icon={Rewind}
    text="Rewind"
    aria-pressed={commands.isOn('rewind')}
    {...commands.button('rewind', 'Go back up to a minute')}
  />
  <Button
    icon={paused ? Play : Pause}
    text={paused ? 'Resume' : 'Pause'}
    look={paused ? 'primary' : 'raised'}
    {...commands.button('pause', 'Pause or resume both machines')}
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
  <Button
    icon={CircuitBoard}
    text={accelerated ? 'Slots (fast CPU)' : 'Slots'}
    {...commands.button('slots', "Choose the //e's cards")}
  />
  <Button
    icon={Keyboard}
    label="Show the keyboard"
    aria-pressed={commands.isOn('keyboard')}
    onclick={() => commands.run('keyboard')}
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

  @media (width < 1100px) {
    h1 {
      margin-right: 0.2rem;
    }

    h1 span {
      position: absolute;
      clip-path: inset(50%);
    }
  }
</style>
