<!-- @component The button that opens the Slots panel. -->
<script lang="ts">
  import CircuitBoard from '@lucide/svelte/icons/circuit-board';
  import Button from '../controls/Button.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import SlotsPanel from './SlotsPanel.svelte';

  const bench = useBench();
  let open = $state(false);

  const cards = $derived(bench.status?.cards);
  const accelerated = $derived(cards !== undefined && cards.factor > 1);
</script>

<Button icon={CircuitBoard} text={accelerated ? 'Slots (fast CPU)' : 'Slots'} onclick={() => (open = true)} />
{#if open && cards}<SlotsPanel {cards} onclose={() => (open = false)} />{/if}
