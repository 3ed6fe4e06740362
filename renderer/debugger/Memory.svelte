<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import type { DebugView } from '../../core/debug/protocol.ts';
  import Button from '../controls/Button.svelte';
  import AddressField from './AddressField.svelte';
  import Part from './Part.svelte';
  import { hex, type DebugSession } from './session.svelte.ts';
  import Value from './Value.svelte';

  const { session, view }: { session: DebugSession; view: DebugView } = $props();

  const { bank, start, stride, digits, perRow, values } = $derived(view.memory);
  const rows = $derived(
    Array.from({ length: values.length / perRow }, (_, row) =>
      values.slice(row * perRow, (row + 1) * perRow),
    ),
  );

  const turn = (pages: number): void =>
    session.move({ memoryAt: Math.max(0, Math.min(0xffff, start + pages * values.length * stride)) });

  /** The //e keeps most text with the high bit set. */
  const asText = (bytes: number[]): string =>
    String.fromCharCode(...bytes.map((byte) => byte & 0x7f)).replace(/[^ -~]/g, '·');
</script>

<Part title="Memory">
  {#snippet header()}
    <select
      value={bank}
      aria-label="Bank"
      onchange={(event) => session.move({ bank: event.currentTarget.value })}
    >
      {#each view.banks as name (name)}<option>{name}</option>{/each}
    </select>
    <AddressField label="Show the memory at" hint="Address" take={(text) => session.goTo('memoryAt', text)} />
    <Button icon={ChevronUp} look="quiet" label="Earlier memory" onclick={() => turn(-1)} />
    <Button icon={ChevronDown} look="quiet" label="Later memory" onclick={() => turn(1)} />
  {/snippet}
  {#each rows as cells, row (row)}
    {@const first = start + row * perRow * stride}
    <div>
      <span class="soft">{hex(first, 4)}</span>
      {#each cells as value, column (column)}
        {@const address = first + column * stride}
        <Value
          label="Memory at {hex(address, 4)}"
          shown={hex(value, digits)}
          store={(text) => session.act({ do: 'set-memory', machine: view.machine, bank, address, text })}
        />
      {/each}
      {#if digits === 2}<span class="soft">{asText(cells)}</span>{/if}
    </div>
  {/each}
</Part>

<style>
  div {
    display: flex;
    gap: 0.4ch;
  }

  span {
    margin: 0 0.5ch;
  }
</style>
