<script lang="ts">
  import Power from '@lucide/svelte/icons/power';
  import Save from '@lucide/svelte/icons/save';
  import Button from '../controls/Button.svelte';
  import Cover from '../controls/Cover.svelte';
  import Panel from '../controls/Panel.svelte';
  import Toggle from '../controls/Toggle.svelte';
  import Warning from '../controls/Warning.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { saveAs } from '../media/actions.ts';
  import KeyboardLamp from '../panels/KeyboardLamp.svelte';
  import MachineControls from '../panels/MachineControls.svelte';
  import FlashMenu from './FlashMenu.svelte';
  import LedsAndSwitches from './LedsAndSwitches.svelte';
  import Stacks from './Stacks.svelte';
  import Terminal from './Terminal.svelte';

  const bench = useBench();

  let terminal: Terminal;
  let hasKeys = $state(false);
  const on = $derived(bench.status?.machines.chad.on ?? false);
  const flash = $derived(bench.status?.bays.flash);
  const ourForth = $derived(bench.status?.chad.ourForth ?? true);
  // Our own Forth echoes what it is sent, and upstream's does not.
  let localEcho = $derived(!ourForth);
  const chad = $derived(bench.status?.chad);
  const mips = $derived(chad?.mips ?? 0);

  function followFocus(event: FocusEvent): void {
    hasKeys = event.type === 'focusin';
  }
</script>

<Panel title="chad">
  {#snippet header()}
    <FlashMenu />
    <MachineControls
      machine="chad"
      name="chad"
      onreset={() => bench.send({ type: 'reset', machine: 'chad' })}
    />
  {/snippet}

  <div class="glass" class:hasKeys>
    <div inert={!on} onfocusin={followFocus} onfocusout={followFocus}>
      <Terminal bind:this={terminal} {localEcho} />
    </div>
    {#if bench.status && !on}
      <Cover title="chad is off">
        <Button
          icon={Power}
          text="Switch on"
          onclick={() => bench.send({ type: 'power', machine: 'chad', on: true })}
        />
      </Cover>
    {/if}
  </div>
  {#if flash?.unsaved}
    <Warning text="The flash has been programmed and not saved.">
      <Button
        icon={Save}
        text="Save as…"
        look="primary"
        onclick={() => saveAs(bench, 'flash', flash.copyName)}
      />
    </Warning>
  {/if}
  <div class="strip caption">
    {#if on}
      <KeyboardLamp name="chad" lit={hasKeys} onclick={() => terminal.focus()} />
      <span title="Millions of instructions run each second. Waiting for input runs none.">
        {mips.toFixed(mips < 10 ? 1 : 0)} MIPS
      </span>
    {/if}
    <Toggle
      text="Local echo"
      title="Shows and edits each line here, and sends it on Enter. Turn it off if you see your typing twice."
      bind:on={localEcho}
    />
  </div>
  <div class="gauges">
    {#if chad}<Stacks {chad} />{/if}
    <LedsAndSwitches />
  </div>
</Panel>

<style>
  .glass {
    position: relative;
    flex: 1;
    min-height: 3rem;
    border-radius: var(--radius-small);
    background: var(--glass);
    box-shadow: 0 0 0 1px var(--line);
  }

  .hasKeys {
    box-shadow: 0 0 0 1px var(--good);
  }

  .strip {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: end;
    gap: 1rem;
    height: 1.9rem;
    padding-right: 0.25rem;
  }

  .gauges {
    display: contents;
  }

  /* Beside a tool in a short window, the terminal needs their room. */
  @media (width >= 900px) and (520px <= height < 700px) {
    :global(.withTool) .gauges {
      display: none;
    }
  }

  span {
    margin-left: auto;
    white-space: nowrap;
  }
</style>
