<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Power from '@lucide/svelte/icons/power';
  import Button from '../controls/Button.svelte';
  import Cover from '../controls/Cover.svelte';
  import Panel from '../controls/Panel.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { chooseFiles } from '../input/files.ts';
  import KeyboardLamp from './KeyboardLamp.svelte';
  import LedsAndSwitches from './LedsAndSwitches.svelte';
  import MachineControls from './MachineControls.svelte';
  import Terminal from './Terminal.svelte';

  const bench = useBench();

  let terminal: Terminal;
  let localEcho = $state(true);
  let hasKeys = $state(false);
  const on = $derived(bench.status?.machines.chad.on ?? false);

  function followFocus(event: FocusEvent): void {
    hasKeys = event.type === 'focusin';
  }
</script>

<Panel title="chad">
  {#snippet header()}
    {#if on}<KeyboardLamp name="chad" lit={hasKeys} onclick={() => terminal.focus()} />{/if}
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
        {#if bench.status.bays.flash}
          <Button
            icon={Power}
            text="Switch on"
            onclick={() => bench.send({ type: 'power', machine: 'chad', on: true })}
          />
        {:else}
          This Forth MCU starts from a flash image.
          <Button
            icon={FolderOpen}
            text="Open a flash image"
            onclick={async () => bench.open(await chooseFiles(false), 'flash')}
          />
        {/if}
      </Cover>
    {/if}
  </div>
  <div class="strip caption">
    Serial terminal
    <button
      role="switch"
      aria-checked={localEcho}
      title="Shows and edits each line here, and sends it on Enter. Turn it off if you see your typing twice."
      onclick={() => (localEcho = !localEcho)}
    >
      Local echo<i></i>
    </button>
  </div>
  <LedsAndSwitches />
</Panel>

<style>
  .glass {
    position: relative;
    flex: 1;
    min-height: 6rem;
    border-radius: var(--radius-small);
    background: var(--glass);
    box-shadow: 0 0 0 1px var(--line);
  }

  .hasKeys {
    box-shadow: 0 0 0 1px var(--good);
  }

  .strip,
  button {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.4rem;
    height: 1.75rem;
  }

  .strip {
    flex: none;
    padding: 0 0.25rem;
  }

  i {
    width: 1.6rem;
    height: 0.9rem;
    border-radius: 1rem;
    background: radial-gradient(circle, var(--text) 0.3rem, transparent 0.35rem) left / 0.9rem no-repeat
      var(--raised-hover);
  }

  [aria-checked='true'] i {
    --text: var(--on-accent);
    background-color: var(--accent);
    background-position: right;
  }
</style>
