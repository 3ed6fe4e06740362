<!-- @component Says why the display beneath it shows nothing, and what to do about it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, children }: { title: string; children: Snippet } = $props();
</script>

<div>
  <strong>{title}</strong>
  {@render children()}
</div>

<style>
  div {
    position: absolute;
    z-index: 12;
    inset: 0;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 0.6rem;
    padding: 0 1.5rem;
    border-radius: inherit;
    background: var(--glass);
    color: var(--text-soft);
    font-size: 0.85rem;
    line-height: 1.4;
    text-align: center;
    text-wrap: balance;
  }

  strong {
    color: var(--text);
    font-size: 0.95rem;
    font-weight: 600;
  }
</style>
