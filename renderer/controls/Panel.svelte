<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Follows the title. */
    header?: Snippet;
    children: Snippet;
  }

  const { title, header, children }: Props = $props();
</script>

<section aria-label={title}>
  <header>
    <h2>{title}</h2>
    {@render header?.()}
  </header>
  {@render children()}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    padding: 0 0.6rem 0.6rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--panel);
  }

  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.3rem;
    height: 2.5rem;
  }

  h2 {
    margin: 0 auto 0 0.25rem;
    font-size: 0.95rem;
    font-weight: 650;
  }
</style>
