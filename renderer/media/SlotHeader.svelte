<script lang="ts">
  import CirclePlay from '@lucide/svelte/icons/circle-play';
  import FolderTree from '@lucide/svelte/icons/folder-tree';
  import type { Snippet } from 'svelte';
  import Button from '../controls/Button.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import type { Bay } from './bays.ts';

  interface Props {
    bay: Pick<Bay, 'id' | 'name' | 'icon'>;
    /** What booting from it is called, if it boots. */
    boot?: string;
    /** More buttons. */
    children?: Snippet;
  }

  const { bay, boot, children }: Props = $props();
  const bench = useBench();
</script>

<header>
  <bay.icon />
  <h3 class="one-line">{bay.name}</h3>
  {#if bench.status?.bays[bay.id]}
    {#if boot}
      <Button
        icon={CirclePlay}
        look="quiet"
        label={boot}
        onclick={() => bench.send({ type: 'boot', bay: bay.id })}
      />
    {/if}
    <Button icon={FolderTree} look="quiet" label="Show its files" onclick={() => (bench.browsing = bay.id)} />
  {/if}
  {@render children?.()}
</header>

<style>
  header {
    display: flex;
    align-items: center;
    height: 1.9rem;
    padding-left: 0.25rem;
    color: var(--text-soft);
    font-size: 0.82rem;
  }

  header :global(.button) {
    min-width: 1.95em;
    height: 1.95em;
  }

  h3 {
    margin: 0 auto 0 0.4rem;
    font: inherit;
  }
</style>
