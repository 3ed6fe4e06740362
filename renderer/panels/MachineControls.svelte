<!-- @component A machine's measured clock rate, with its reset and power buttons. -->
<script lang="ts">
  import Power from '@lucide/svelte/icons/power';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import type { MachineId } from '../../core/protocol.ts';
  import Button from '../controls/Button.svelte';
  import { useBench } from '../host/client.svelte.ts';

  const { machine, name, onreset }: { machine: MachineId; name: string; onreset: () => void } = $props();
  const bench = useBench();

  const { on, megahertz } = $derived(bench.status?.machines[machine] ?? { on: false, megahertz: 0 });
</script>

<span class="caption">{on ? `${megahertz.toFixed(megahertz < 10 ? 2 : 0)} MHz` : 'Off'}</span>
<Button icon={RotateCcw} label="Reset {name}" disabled={!on} onclick={onreset} />
<Button
  icon={Power}
  label="Power for {name}"
  aria-pressed={on}
  onclick={() => bench.send({ type: 'power', machine, on: !on })}
/>

<style>
  span {
    margin: 0 0.3rem;
    white-space: nowrap;
  }
</style>
