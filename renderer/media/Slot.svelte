<script lang="ts">
  import Eject from '@lucide/svelte/icons/eject';
  import Lock from '@lucide/svelte/icons/lock';
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import Button from '../controls/Button.svelte';
  import Lamp from '../controls/Lamp.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { carriesFiles, takeDroppedFiles } from '../input/files.ts';
  import { chooseImage, eject } from './actions.ts';
  import type { Bay } from './bays.ts';
  import SlotHeader from './SlotHeader.svelte';
  import SlotMenu from './SlotMenu.svelte';
  import Trouble from './Trouble.svelte';

  const { bay }: { bay: Bay } = $props();
  const bench = useBench();

  const image = $derived(bench.status?.bays[bay.id]);
  const lockHint = $derived.by(() => {
    if (image?.lockReason) return `Locked: ${image.lockReason}`;
    return image?.writeProtected ? 'Locked. Click to allow writing.' : 'Click to lock against writing';
  });
  let aimedAt = $state(false);

  function ondrop(event: DragEvent): void {
    aimedAt = false;
    void bench.open(takeDroppedFiles(event), bay.id);
  }
</script>

<div
  class="slot"
  class:aimedAt
  role="group"
  aria-label={bay.name}
  ondragover={(event) => (aimedAt = carriesFiles(event))}
  ondragleave={() => (aimedAt = false)}
  {ondrop}
>
  <SlotHeader {bay} boot={bay.boots ? 'Boot this disk' : undefined}>
    {#if image}
      <Button icon={Eject} look="quiet" label="Eject" onclick={() => eject(bench, bay.id, image)} />
    {/if}
    <SlotMenu {bay} />
  </SlotHeader>

  {#if image}
    <div class="mouth">
      <button
        class="label"
        title="{image.path}&#10;Click to show its files"
        onclick={() => (bench.browsing = bay.id)}
      >
        <strong class="one-line">{image.name}</strong>
        <span class="one-line">{image.description}{image.inLibrary ? ' · in library' : ''}</span>
      </button>
      <div class="edge">
        <Lamp lit={image.active} colour="var(--bad)" label="Activity" />
        <Button
          icon={image.writeProtected ? Lock : LockOpen}
          look="quiet"
          label="Lock"
          title={lockHint}
          aria-pressed={image.writeProtected}
          onclick={() => bench.send({ type: 'lock', bay: bay.id, locked: !image.writeProtected })}
        />
      </div>
    </div>
    <Trouble bay={bay.id} />
  {:else}
    <button class="mouth empty" onclick={() => chooseImage(bench, bay.id)}>
      <span>Open or drop an image</span>
      <span class="caption">{bay.takes}</span>
    </button>
  {/if}
</div>

<style>
  .slot {
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
    border-radius: var(--radius-small);
  }

  .aimedAt {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }

  .edge :global(.button) {
    min-width: 1.95em;
    height: 1.95em;
  }

  .mouth {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.2rem;
    min-height: 3.2rem;
    max-height: 4.6rem;
    padding: 0.25rem;
    border-radius: var(--radius-small);
    background: var(--well);
    box-shadow:
      inset 0 2px 4px var(--shade),
      0 1px var(--line);
    font-size: 0.86rem;
  }

  .empty {
    flex-direction: column;
    justify-content: center;
    gap: 0.1rem;
  }

  .empty .caption {
    font-variant-numeric: normal;
  }

  .empty:hover {
    color: var(--accent);
  }

  .label {
    display: grid;
    flex: 1;
    min-width: 0;
    align-content: center;
    align-self: stretch;
    padding: 0 0.5rem;
    border-left: 0.3rem solid var(--accent);
    border-radius: 0.25rem;
    background: var(--case-light);
    color: var(--case-ink);
    text-align: left;
  }

  .label strong {
    font-family: var(--mono);
  }

  .label span {
    color: var(--case-ink-soft);
    font-size: 0.76rem;
  }

  .edge {
    display: grid;
    justify-items: center;
    gap: 0.2rem;
    padding-top: 0.25rem;
  }
</style>
