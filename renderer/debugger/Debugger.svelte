<script lang="ts">
  import ArrowDownToDot from '@lucide/svelte/icons/arrow-down-to-dot';
  import ArrowUpFromDot from '@lucide/svelte/icons/arrow-up-from-dot';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import RedoDot from '@lucide/svelte/icons/redo-dot';
  import UndoDot from '@lucide/svelte/icons/undo-dot';
  import { onMount } from 'svelte';
  import type { Stride } from '../../core/debug/protocol.ts';
  import { useCommands } from '../commands/commands.svelte.ts';
  import Button from '../controls/Button.svelte';
  import Panel from '../controls/Panel.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import Breakpoints from './Breakpoints.svelte';
  import Commands from './Commands.svelte';
  import Listing from './Listing.svelte';
  import Memory from './Memory.svelte';
  import Registers from './Registers.svelte';
  import { DebugSession, MACHINE_NAMES } from './session.svelte.ts';
  import Stacks from './Stacks.svelte';

  const bench = useBench();
  const commands = useCommands();
  const session = new DebugSession(bench);
  onMount(() => session.open());

  const { view, machine } = $derived(session);
  const paused = $derived(bench.status?.paused ?? false);
  const activity = $derived(
    view?.stop ? `${MACHINE_NAMES[view.stop.machine]}: ${view.stop.reason}` : paused ? 'Paused' : 'Running',
  );

  const step = (stride: Stride) => ({ run: () => session.act({ do: 'step', machine, stride }) });
  onMount(() =>
    commands.offer({
      break: { run: () => commands.run('pause') },
      'step-into': step('into'),
      'step-over': step('over'),
      'step-out': step('out'),
      'step-back': { run: () => session.act({ do: 'back', machine }) },
    }),
  );

  const controls = $derived([
    { id: 'break', name: paused ? 'Continue' : 'Break', icon: paused ? Play : Pause },
    { id: 'step-into', name: 'Step into', icon: ArrowDownToDot },
    { id: 'step-over', name: 'Step over', icon: RedoDot },
    { id: 'step-out', name: 'Step out', icon: ArrowUpFromDot },
    { id: 'step-back', name: 'Step back', icon: UndoDot },
  ] as const);
</script>

<Panel title="Debugger">
  {#snippet header()}
    {#each ['apple2', 'chad'] as const as each (each)}
      <button class="button" aria-pressed={machine === each} onclick={() => session.choose(each)}>
        {MACHINE_NAMES[each]}
      </button>
    {/each}
    <span class="gap"></span>
    {#each controls as { id, name, icon } (id)}
      <Button {icon} label={name} {...commands.button(id, name)} />
    {/each}
  {/snippet}
  {#if view}
    <div class="state">
      <p role="status">{activity}{view.on ? '' : ` (${MACHINE_NAMES[view.machine]} is off)`}</p>
      <p class="failure" role="alert">{session.failure}</p>
      <p class="caption">cycle {view.cycles.toLocaleString('en')}</p>
    </div>
    <Registers {session} {view} />
    <div class="parts">
      <div class="code"><Listing {session} {view} /></div>
      <div class="stacks"><Stacks stacks={view.stacks} /></div>
      <Breakpoints {session} {view} />
      <Memory {session} {view} />
      <div class="logs">
        <Commands title="LCD commands" commands={view.lcd} />
        <Commands title="SD commands" commands={view.sd} />
      </div>
    </div>
  {/if}
</Panel>

<style>
  .gap {
    width: 0.6rem;
  }

  .state {
    display: flex;
    align-items: baseline;
    gap: 1rem;
    padding: 0 0.25rem 0.4rem;
    font-size: 0.86rem;
  }

  .failure {
    flex: 1;
  }

  .parts {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 3fr) minmax(0, 2fr) minmax(0, 5fr) / repeat(2, minmax(0, 1fr));
    gap: 0.5rem;
    min-height: 0;
  }

  .parts > div {
    display: grid;
    gap: inherit;
    min-height: 0;
  }

  .code {
    grid-row: span 2;
  }

  .stacks {
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
  }

  .logs {
    grid-auto-rows: minmax(0, 1fr);
  }

  @media (width < 600px) {
    .parts {
      grid-template: 14rem 7rem 7rem 14rem 14rem / minmax(0, 1fr);
      overflow-y: auto;
    }

    .code {
      grid-row: auto;
    }
  }
</style>
