<!-- @component A picture, centred and as large as its parent allows. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import { useBench } from '../host/client.svelte.ts';
  import { fitPicture, type Size } from './fit.ts';
  import { Surface } from './surface.ts';

  interface Props {
    label: string;
    dots: Size;
    aspect: number;
    /** Wrapped, so that a buffer can be filled again and still count as a change. */
    frame?: { rgba: Uint8Array };
    /** Lies exactly on the picture. */
    children?: Snippet;
  }

  const { label, dots, aspect, frame, children }: Props = $props();
  const bench = useBench();

  let canvas: HTMLCanvasElement;
  let surface = $state.raw<Surface>();
  let room = $state.raw<DOMRectReadOnly>();

  const ratio = $derived(devicePixelRatio.current ?? 1);
  const size = $derived(
    fitPicture(
      { width: (room?.width ?? 0) * ratio, height: (room?.height ?? 0) * ratio },
      dots.width,
      aspect,
    ),
  );

  onMount(() => {
    Surface.create(canvas, dots).then(
      (created) => (surface = created),
      (error: Error) => bench.notices.add('error', `The ${label} cannot be drawn: ${error.message}`),
    );
    return () => surface?.destroy();
  });

  $effect(() => surface?.resize(size));
  $effect(() => {
    if (frame) surface?.show(frame.rgba);
  });
</script>

<div role="img" aria-label={label} bind:contentRect={room}>
  <canvas bind:this={canvas} style:width="{size.width / ratio}px" style:height="{size.height / ratio}px"
  ></canvas>
  {#if children}
    <span style:width="{size.width / ratio}px" style:height="{size.height / ratio}px">
      {@render children()}
    </span>
  {/if}
</div>

<style>
  div {
    position: relative;
    width: 100%;
    height: 100%;
  }

  canvas,
  span {
    position: absolute;
    inset: 0;
    margin: auto;
  }

  span {
    pointer-events: none;
  }

  canvas {
    background: black;
    image-rendering: pixelated;
  }
</style>
