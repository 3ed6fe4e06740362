<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import LocateFixed from '@lucide/svelte/icons/locate-fixed';
  import type { Attachment } from 'svelte/attachments';
  import type { Breakpoint, DebugView } from '../../core/debug/protocol.ts';
  import Button from '../controls/Button.svelte';
  import AddressField from './AddressField.svelte';
  import Part from './Part.svelte';
  import { hex, type DebugSession } from './session.svelte.ts';

  const { session, view }: { session: DebugSession; view: DebugView } = $props();

  const breakpointAt = (address: number): Breakpoint | undefined =>
    view.breakpoints.find(
      ({ machine, trigger, first, last }) =>
        machine === view.machine && trigger === 'run' && address >= first && address <= last,
    );

  function toggle(address: number): void {
    const id = breakpointAt(address)?.id;
    if (id) void session.act({ do: 'remove-breakpoint', id });
    else
      void session.act({
        do: 'add-breakpoint',
        machine: view.machine,
        trigger: 'run',
        text: `$${hex(address, 4)}`,
      });
  }

  const start = $derived(view.code[0]?.address);
  const showStart: Attachment = (list) => void (start !== undefined && list.parentElement?.scrollTo(0, 0));
</script>

<Part title="Code">
  {#snippet header()}
    <AddressField
      label="Show the code at"
      hint="Address or name"
      take={(text) => session.goTo('codeAt', text)}
    />
    <Button
      icon={ChevronDown}
      look="quiet"
      label="Later code"
      onclick={() => session.move({ codeAt: view.code.at(-1)?.address })}
    />
    <Button
      icon={LocateFixed}
      look="quiet"
      label="Follow the program counter"
      aria-pressed={session.place.codeAt === undefined}
      onclick={() => session.move({ codeAt: session.place.codeAt === undefined ? start : undefined })}
    />
  {/snippet}
  <div class="lines" {@attach showStart}>
    {#each view.code as { address, label, bytes, text }, row (row)}
      {#if label}<div class="label">{label}:</div>{/if}
      <div class="line" aria-current={address === view.pc ? 'step' : undefined}>
        <button
          aria-label="Break at {hex(address, 4)}"
          aria-pressed={breakpointAt(address) !== undefined}
          onclick={() => toggle(address)}
        >
          {hex(address, 4)}
        </button>
        <span class="soft">{bytes.padEnd(view.machine === 'chad' ? 4 : 8)}</span>
        <span>{text}</span>
      </div>
    {/each}
  </div>
</Part>

<style>
  .lines {
    display: grid;
  }

  .line {
    display: flex;
    gap: 1.5ch;
    border-radius: 0.2rem;
  }

  [aria-current] {
    background: var(--line);
    color: var(--accent);
  }

  .label {
    padding-left: 2ch;
    color: var(--good);
  }

  button {
    --dot: transparent;
    padding-left: 2ch;
    background: radial-gradient(circle, var(--dot) 0.28rem, transparent 0.33rem) left / 2ch no-repeat;
  }

  button:hover {
    --dot: var(--line-strong);
  }

  button[aria-pressed='true'] {
    --dot: var(--bad);
  }
</style>
