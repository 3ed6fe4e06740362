<!-- @component Covers the bench while the page cannot reach it. -->
<script lang="ts">
  import Unplug from '@lucide/svelte/icons/unplug';
  import { useBench } from '../host/client.svelte.ts';
  import type { LinkState } from '../host/transport.ts';

  const bench = useBench();

  const REASONS: Partial<Record<LinkState, { title: string; advice: string }>> = {
    lost: {
      title: 'Windfall is not answering',
      advice:
        'This page keeps trying. If you have started Windfall again, open the new address that it printed.',
    },
    taken: {
      title: 'Another tab has the bench',
      advice: 'The machines are still running there. One tab at a time can use them.',
    },
    'no-token': {
      title: 'This address is not complete',
      advice: 'Open the whole address that Windfall printed, with the token at its end.',
    },
  };

  const reason = $derived(REASONS[bench.link]);
</script>

{#if reason}
  <div class="veil">
    <div class="card" role="alert">
      <Unplug />
      <h2>{reason.title}</h2>
      <p>{reason.advice}</p>
      {#if bench.link === 'taken'}
        <button class="button primary" onclick={() => bench.connect()}>Use it here</button>
      {/if}
    </div>
  </div>
{/if}

<style>
  .veil {
    position: fixed;
    z-index: 40;
    inset: 0;
    display: grid;
    place-items: center;
    background: #000b;
  }

  .card {
    display: grid;
    justify-items: center;
    gap: 0.8rem;
    max-width: 26rem;
    padding: 1.8rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--panel);
    box-shadow: var(--shadow);
    font-size: 1.6rem;
    text-align: center;
  }

  h2 {
    font-size: 1.1rem;
  }

  p {
    color: var(--text-soft);
    font-size: 0.92rem;
    line-height: 1.5;
  }
</style>
