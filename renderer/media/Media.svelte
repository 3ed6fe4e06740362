<script lang="ts">
  import CardSim from '@lucide/svelte/icons/card-sim';
  import Plus from '@lucide/svelte/icons/plus';
  import Save from '@lucide/svelte/icons/save';
  import Item from '../controls/Item.svelte';
  import Menu from '../controls/Menu.svelte';
  import Panel from '../controls/Panel.svelte';
  import { BAYS } from './bays.ts';
  import Home from './Home.svelte';
  import NewImage from './NewImage.svelte';
  import Slot from './Slot.svelte';

  let making = $state<'disk' | 'SD card'>();
</script>

<Panel title="Disks and cards">
  {#snippet header()}
    <Menu label="New">
      {#snippet trigger()}<Plus />New{/snippet}
      <Item icon={Save} text="New disk…" onSelect={() => (making = 'disk')} />
      <Item icon={CardSim} text="New SD card…" onSelect={() => (making = 'SD card')} />
    </Menu>
  {/snippet}

  <div>
    {#each BAYS as bay (bay.id)}
      <Slot {bay} />
    {/each}
    <Home />
  </div>
</Panel>

{#if making}<NewImage what={making} onclose={() => (making = undefined)} />{/if}

<style>
  div {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.25rem;
    /* The padding leaves room for outlines inside the scrolling box. */
    margin: -0.4rem -0.3rem -0.3rem;
    padding: 0.3rem;
    overflow-y: auto;
  }
</style>
