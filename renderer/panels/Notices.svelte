<script lang="ts">
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Info from '@lucide/svelte/icons/info';
  import X from '@lucide/svelte/icons/x';
  import Button from '../controls/Button.svelte';
  import { useBench } from '../host/client.svelte.ts';

  const { notices } = useBench();
</script>

<div class="notices">
  {#each notices.shown as { id, level, text } (id)}
    <div class={['notice', level]} role={level === 'error' ? 'alert' : 'status'}>
      {#if level === 'error'}<CircleX />{:else}<Info />{/if}
      <p>{text}</p>
      <Button icon={X} look="quiet" label="Dismiss" onclick={() => notices.dismiss(id)} />
    </div>
  {/each}
</div>

<style>
  .notices {
    position: fixed;
    z-index: 28;
    inset: auto 1rem 0.6rem;
    display: grid;
    justify-items: center;
    gap: 0.4rem;
    pointer-events: none;
  }

  :global(body:has([role='dialog'][aria-label='Rewind'])) .notices {
    bottom: 7rem;
  }

  .notice {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    max-width: 42rem;
    padding: 0.2rem 0.2rem 0.2rem 0.8rem;
    border: 1px solid;
    border-radius: var(--radius);
    background: var(--panel);
    box-shadow: var(--shadow);
    color: var(--text-soft);
    pointer-events: auto;
  }

  .error {
    color: var(--bad);
  }

  p {
    padding: 0.3rem 0;
    color: var(--text);
    font-size: 0.9rem;
    overflow-wrap: anywhere;
    user-select: text;
  }
</style>
