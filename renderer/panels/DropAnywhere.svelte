<!-- @component Takes the files that are dropped outside any slot. -->
<script lang="ts">
  import { useBench } from '../host/client.svelte.ts';
  import { carriesFiles, takeDroppedFiles } from '../input/files.ts';

  const bench = useBench();

  /** A drag enters the next element before it leaves the last, so only a count shows that it has gone. */
  let depth = $state(0);

  function ondragover(event: DragEvent): void {
    if (carriesFiles(event)) event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    depth = 0;
    const files = takeDroppedFiles(event);
    if (!bench.browsing) void bench.open(files);
  }
</script>

<svelte:window
  ondragenter={(event) => (depth += carriesFiles(event) ? 1 : 0)}
  ondragleave={() => (depth = Math.max(0, depth - 1))}
  {ondragover}
  {ondrop}
/>

{#if depth > 0 && !bench.browsing}
  <div><p>Drop it on a slot, or anywhere else and Windfall will choose</p></div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 20;
    inset: 0;
    border: 3px solid var(--accent);
    pointer-events: none;
  }

  p {
    width: fit-content;
    margin: auto;
    padding: 0.6rem 1.4rem 0.75rem;
    border-radius: 0 0 var(--radius) var(--radius);
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }
</style>
