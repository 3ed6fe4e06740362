<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { DebugView, Trigger } from '../../core/debug/protocol.ts';
  import AddressField from './AddressField.svelte';
  import Part from './Part.svelte';
  import { hex, MACHINE_NAMES, type DebugSession } from './session.svelte.ts';

  const { session, view }: { session: DebugSession; view: DebugView } = $props();

  const TRIGGERS: Record<Trigger, string> = {
    run: 'Run',
    read: 'Read',
    write: 'Write',
    access: 'Read or write',
  };
  let trigger = $state<Trigger>('run');
</script>

<Part title="Breakpoints">
  {#snippet header()}
    <select bind:value={trigger} aria-label="Stop on">
      {#each Object.entries(TRIGGERS) as [value, text] (value)}<option {value}>{text}</option>{/each}
    </select>
    <AddressField
      label="Add a breakpoint at"
      hint="Name or 400..7FF"
      take={(text) => session.act({ do: 'add-breakpoint', machine: session.machine, trigger, text })}
    />
  {/snippet}
  {#each view.breakpoints as { id, machine, trigger, first, last, name } (id)}
    {@const place = `$${hex(first, 4)}${last > first ? `..$${hex(last, 4)}` : ''}`}
    <div>
      <span class="soft">{MACHINE_NAMES[machine].padEnd(4)} {TRIGGERS[trigger]}</span>
      <span class="one-line">{place} {name}</span>
      <button
        aria-label="Remove the breakpoint at {place}"
        onclick={() => session.act({ do: 'remove-breakpoint', id })}
      >
        <X />
      </button>
    </div>
  {:else}
    <span class="soft">Click an address in the code.</span>
  {/each}
</Part>

<style>
  div,
  button {
    display: flex;
    align-items: center;
    gap: 1ch;
  }

  button {
    margin-left: auto;
  }
</style>
