<!-- @component Something that needs the user's attention, with the buttons that deal with it. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const { text, children }: { text: string; children?: Snippet } = $props();
</script>

<div role="status" {@attach (element) => element.scrollIntoView({ block: 'nearest' })}>
  <p><TriangleAlert />{text}</p>
  {@render children?.()}
</div>

<style>
  div {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.35rem;
    margin: 0.3rem 0;
    padding: 0.4rem 0.5rem;
    border-radius: var(--radius-small);
    background: color-mix(in srgb, var(--accent) 14%, var(--well));
    font-size: 0.8rem;
    line-height: 1.35;
  }

  p {
    display: flex;
    flex: 1 1 13rem;
    gap: 0.45rem;
    overflow-wrap: anywhere;
  }

  p > :global(.lucide) {
    margin-top: 0.1em;
    color: var(--accent);
  }

  div > :global(.button) {
    font-size: 0.8rem;
  }
</style>
