<!-- @component chad's two stacks with their tops at the right, as Forth writes them. -->
<script lang="ts">
  import type { ChadStatus } from '../../core/protocol.ts';

  const { chad }: { chad: ChadStatus } = $props();

  const signed = (cell: number): number => (cell << (32 - chad.cellBits)) >> (32 - chad.cellBits);
  const rows = $derived([
    { name: 'Data', hint: 'signed decimal', cells: chad.stacks.data.map(signed) },
    {
      name: 'Return',
      hint: 'hexadecimal',
      cells: chad.stacks.return.map((cell) => cell.toString(16).toUpperCase()),
    },
  ]);
</script>

<div class="stacks caption">
  {#each rows as { name, hint, cells } (name)}
    <span>{name}</span>
    <ol aria-label="{name} stack" title="{cells.length} deep, in {hint}, top at the right">
      {#each cells.toReversed() as cell, depth (depth)}<li>{cell}</li>{/each}
    </ol>
  {/each}
</div>

<style>
  .stacks {
    display: grid;
    flex: none;
    grid-template: repeat(2, 1.25rem) / 3.6rem minmax(0, 1fr);
    align-items: center;
    gap: 2px 0;
    margin: 0 0.25rem 0.35rem;
  }

  ol {
    display: flex;
    /* A deep stack loses whole cells from its bottom, and not its top. */
    flex-flow: row-reverse wrap;
    column-gap: 0.8em;
    line-height: 1.3rem;
    height: 100%;
    margin: 0;
    padding: 0 0.45rem;
    overflow: hidden;
    border-radius: 0.2rem;
    background: var(--well);
    font-family: var(--mono);
    list-style: none;
  }

  li:first-child {
    margin-right: auto;
    color: var(--accent);
  }
</style>
