<script lang="ts">
  import Panel from '../controls/Panel.svelte';
  import { BAYS } from './bays.ts';
  import Slot from './Slot.svelte';
</script>

<Panel title="Disks and cards">
  <div>
    {#each BAYS as bay (bay.id)}
      <Slot {bay} />
    {/each}
  </div>
</Panel>

<style>
  div {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.25rem;
    /* The padding leaves room for outlines inside the scrolling box. */
    margin: -0.5rem -0.3rem -0.3rem;
    padding: 0.3rem;
    overflow-y: auto;
  }
</style>
