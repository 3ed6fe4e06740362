<!-- @component The selected file: what it holds, and what can be done with it. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Lock from '@lucide/svelte/icons/lock';
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { FileEntry } from '../../core/protocol.ts';
  import { decodeDots, SCREEN_HEIGHT, SCREEN_WIDTH } from '../../core/view/composite.ts';
  import Button from '../controls/Button.svelte';
  import Cover from '../controls/Cover.svelte';
  import { download } from '../input/files.ts';
  import type { Explorer } from './explorer.svelte.ts';

  const { explorer, changeable }: { explorer: Explorer; changeable: boolean } = $props();
  const { selected, content, address } = $derived(explorer);
  const preview = $derived(content?.preview);

  function facts({ directory, type, auxType, size }: FileEntry): string {
    if (directory) return 'Folder';
    const aux = auxType === undefined ? '' : `$${auxType.toString(16).toUpperCase().padStart(4, '0')}`;
    return [type, aux, `${size.toLocaleString('en')} bytes`].filter(Boolean).join(' · ');
  }

  function draw(canvas: HTMLCanvasElement, dots: Uint8Array): void {
    const picture = new ImageData(SCREEN_WIDTH, SCREEN_HEIGHT);
    decodeDots(dots, 'colour', new Uint8Array(picture.data.buffer));
    canvas.getContext('2d')?.putImageData(picture, 0, 0);
  }
</script>

<section aria-label="Selected file">
  <div class="glass">
    {#if !selected}
      <Cover title="Choose a file to see it">Drag files in from your computer, or out to it.</Cover>
    {:else if selected.directory}
      <Cover title={selected.name}>
        <Button icon={FolderOpen} text="Open" onclick={() => explorer.open(selected.path)} />
      </Cover>
    {:else if explorer.contentFailure}
      <Cover title="It cannot be shown">{explorer.contentFailure}</Cover>
    {:else if preview?.kind === 'screen'}
      <div class="picture" role="img" aria-label="Hi-res picture">
        <canvas width={SCREEN_WIDTH} height={SCREEN_HEIGHT} {@attach (canvas) => draw(canvas, preview.dots)}
        ></canvas>
      </div>
    {:else if preview?.kind === 'picture'}
      <div class="picture"><img src={address} alt={selected.name} /></div>
    {:else if preview}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
      <pre class={preview.kind} tabindex="0">{preview.text}{preview.whole ? '' : '\n…'}</pre>
    {/if}
  </div>
  {#if selected}
    <footer>
      <p class="caption one-line">{facts(selected)}</p>
      <Button
        icon={selected.locked ? Lock : LockOpen}
        label="Lock this file"
        aria-pressed={selected.locked}
        disabled={!changeable}
        onclick={() => explorer.toggleLock(selected)}
      />
      <Button icon={Pencil} text="Rename" disabled={!changeable} onclick={() => explorer.rename(selected)} />
      <Button icon={Trash2} text="Delete" disabled={!changeable} onclick={() => explorer.remove(selected)} />
      <Button
        icon={Download}
        text="Save…"
        disabled={!content}
        onclick={() => content && download(address, content.hostName)}
      />
    </footer>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 0.5rem;
  }

  .glass {
    position: relative;
    flex: 1;
    border-radius: var(--radius-small);
    background: var(--glass);
  }

  pre,
  .picture {
    position: absolute;
    inset: 0;
    margin: 0;
    padding: 0.7rem;
    overflow: auto;
  }

  pre {
    font: 0.82rem / 1.4 var(--mono);
    font-variant-ligatures: none;
    user-select: text;
  }

  .text {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  .picture {
    display: grid;
    place-items: center;
    container-type: size;
  }

  canvas {
    width: min(100cqw, 100cqh * 4 / 3);
    aspect-ratio: 4 / 3;
    image-rendering: pixelated;
  }

  img {
    max-width: 100cqw;
    max-height: 100cqh;
  }

  footer {
    display: flex;
    align-items: center;
    gap: 0.4rem;
  }

  p {
    flex: 1;
  }
</style>
