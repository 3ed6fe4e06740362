<!-- @component One titled part of the debugger, which scrolls by itself. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, header, children }: { title: string; header?: Snippet; children: Snippet } = $props();
</script>

<div class="part" role="group" aria-label={title}>
  <div class="heading">
    <h3 class="caption">{title}</h3>
    {@render header?.()}
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <div class="body" tabindex="0">{@render children()}</div>
</div>

<style>
  .part {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    border-radius: var(--radius-small);
    background: var(--well);
  }

  .heading {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.3rem;
    height: 2.1rem;
    padding: 0 0.25rem 0 0.5rem;
    border-bottom: 1px solid var(--line);
  }

  h3 {
    margin-right: auto;
    white-space: nowrap;
  }

  .heading :global(:is(input, select)) {
    min-width: 0;
    height: 1.6rem;
    padding: 0 0.35rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-small);
    background: var(--well);
    color: var(--text);
    font: inherit;
    font-size: 0.8rem;
  }

  .heading :global(select) {
    flex: none;
    max-width: 30%;
  }

  .body {
    flex: 1;
    padding: 0.25rem 0.5rem;
    overflow: auto;
    font: 0.8rem / 1.45 var(--mono);
    font-variant-ligatures: none;
    white-space: pre;
    user-select: text;
  }

  .body :global(.soft) {
    color: var(--text-soft);
  }
</style>
