<!-- @component The files on any mounted image. -->
<script lang="ts">
  import type { BayId } from '../../core/protocol.ts';
  import Button from '../controls/Button.svelte';
  import Modal from '../controls/Modal.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { BAYS, HOME } from '../media/bays.ts';
  import Volume from './Volume.svelte';

  const { bay }: { bay: BayId } = $props();
  const bench = useBench();

  const image = $derived(bench.status?.bays[bay]);
  const identity = $derived(`${bay} ${image?.path}`);
</script>

<Modal title="Files" large onclose={() => (bench.browsing = undefined)}>
  {#snippet header()}
    <nav aria-label="Mounted images">
      {#each [...BAYS, HOME] as { id, name, icon } (id)}
        {@const mounted = bench.status?.bays[id]}
        {#if mounted}
          <Button
            {icon}
            text={id === HOME.id ? name : mounted.name}
            title={name}
            look={id === bay ? 'raised' : 'quiet'}
            aria-pressed={id === bay}
            onclick={() => (bench.browsing = id)}
          />
        {/if}
      {/each}
    </nav>
  {/snippet}
  {#if image}
    {#key identity}<Volume {bay} {image} />{/key}
  {/if}
</Modal>

<style>
  nav {
    display: flex;
    flex: 1 1 0;
    gap: 0.2rem;
    margin-left: 0.6rem;
    padding: 3px;
    overflow-x: auto;
  }
</style>
