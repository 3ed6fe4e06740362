<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Trash from '@lucide/svelte/icons/trash';
  import type { ListedState } from '../../core/states/protocol.ts';
  import Button from '../controls/Button.svelte';
  import { useBench } from '../host/client.svelte.ts';

  const { saved, onload }: { saved: ListedState; onload: () => void } = $props();
  const bench = useBench();

  const { name, thumbnail, fault } = $derived(saved);
  const time = $derived(
    new Date(saved.savedAt).toLocaleString([], { dateStyle: 'medium', timeStyle: 'medium' }),
  );
  const images = $derived(saved.images.join(', '));

  function showThumbnail(image: HTMLImageElement): (() => void) | undefined {
    if (!thumbnail) return undefined;
    const address = (image.src = URL.createObjectURL(new Blob([thumbnail.slice()], { type: 'image/png' })));
    // A picture that is still loading needs its address.
    const release = (): void => URL.revokeObjectURL(address);
    return () => void image.decode().then(release, release);
  }

  async function remove(): Promise<void> {
    const question = {
      title: `Delete ${name}?`,
      text: 'This cannot be undone.',
      choices: ['Delete'],
      danger: 'Delete',
    };
    if (await bench.questions.ask(question)) bench.send({ type: 'delete-state', name });
  }
</script>

<li aria-label={name}>
  {#if fault}
    <p class="picture failure">{fault[0].toUpperCase()}{fault.slice(1)}.</p>
  {:else}
    <button class="picture" aria-label="Load {name}" onclick={onload}>
      <img alt="" {@attach showThumbnail} />
      <span class="button primary">Load</span>
    </button>
  {/if}
  <div>
    <strong class="one-line" title={name}>{name}</strong>
    <span class="caption one-line">{time}</span>
    <span class="caption one-line" title={images}>{images}</span>
  </div>
  <Button
    icon={Download}
    look="quiet"
    label="Export"
    onclick={() => bench.send({ type: 'export-state', name })}
  />
  <Button icon={Trash} look="quiet" label="Delete" onclick={remove} />
</li>

<style>
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto;
    align-content: start;
    align-items: center;
    gap: 0.5rem 0.1rem;
    padding: 0.5rem;
    border-radius: var(--radius);
    background: var(--well);
  }

  .picture {
    display: grid;
    grid-column: 1 / -1;
    place-items: center;
    aspect-ratio: 9 / 4;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-small);
    background: var(--glass);
    text-align: center;
  }

  p.picture {
    padding: 1rem;
  }

  .picture > * {
    grid-area: 1 / 1;
  }

  img {
    width: 100%;
  }

  .picture:not(:hover, :focus-visible) > span {
    opacity: 0;
  }

  div {
    display: grid;
    gap: 0.1rem;
    padding-left: 0.2rem;
  }
</style>
