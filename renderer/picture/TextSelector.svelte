<!-- @component Lies on the //e's picture, and lets its text be selected by dragging. -->
<script lang="ts">
  import { columnsIn, placeAt, spansOf, TEXT_ROWS, type Place, type Selection } from './selection.ts';

  let { dots, selection = $bindable() }: { dots: Uint8Array; selection: Selection | undefined } = $props();

  type Pointing = PointerEvent & { currentTarget: Element };

  const columns = $derived(columnsIn(dots));
  let from: Place | undefined;

  function placeOf({ clientX, clientY, currentTarget }: Pointing): Place {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    return placeAt((clientX - left) / width, (clientY - top) / height, columns);
  }

  function onpointerdown(event: Pointing): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    from = placeOf(event);
    selection = undefined;
  }

  function onpointermove(event: Pointing): void {
    if (!from) return;
    const to = placeOf(event);
    selection = to.row === from.row && to.column === from.column ? undefined : { from, to, columns };
  }
</script>

<svg
  aria-hidden="true"
  viewBox="0 0 {selection?.columns ?? columns} {TEXT_ROWS}"
  preserveAspectRatio="none"
  {onpointerdown}
  {onpointermove}
  onlostpointercapture={() => (from = undefined)}
>
  {#each selection ? spansOf(selection) : [] as { row, start, end } (row)}
    <rect x={start} y={row} width={end - start} height="1" />
  {/each}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    height: 100%;
    opacity: 0.4;
    fill: var(--accent);
    shape-rendering: crispEdges;
    cursor: text;
    pointer-events: all;
  }
</style>
