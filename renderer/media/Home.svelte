<script lang="ts">
  import { useBench } from '../host/client.svelte.ts';
  import { HOME } from './bays.ts';
  import SlotHeader from './SlotHeader.svelte';
  import Trouble from './Trouble.svelte';

  const bench = useBench();
  const image = $derived(bench.status?.bays.home);
</script>

{#if image}
  <div role="group" aria-label={HOME.name} title={image.path}>
    <SlotHeader bay={HOME} boot="Start the built-in system" />
    <Trouble bay={HOME.id} />
  </div>
{/if}
