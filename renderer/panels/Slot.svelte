<script lang="ts">
  import CirclePlay from '@lucide/svelte/icons/circle-play';
  import Eject from '@lucide/svelte/icons/eject';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Library from '@lucide/svelte/icons/library';
  import Lock from '@lucide/svelte/icons/lock';
  import { DropdownMenu } from 'bits-ui';
  import Button from '../controls/Button.svelte';
  import Lamp from '../controls/Lamp.svelte';
  import Menu from '../controls/Menu.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { carriesFiles, chooseFiles, takeDroppedFiles } from '../input/files.ts';
  import type { Bay } from './bays.ts';

  const { bay }: { bay: Bay } = $props();
  const bench = useBench();

  const image = $derived(bench.status?.bays[bay.id]);
  const library = $derived(bench.status?.library ?? []);
  let aimedAt = $state(false);

  async function choose(): Promise<void> {
    await bench.open(await chooseFiles(false), bay.id);
  }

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
  <header>
    <bay.icon />
    <h3 class="one-line">{bay.name}</h3>
    {#if image && bay.boots}
      <Button
        icon={CirclePlay}
        look="quiet"
        label="Boot this disk"
        onclick={() => bench.send({ type: 'boot', bay: bay.id })}
      />
    {/if}
    {#if library.length > 0}
      <Menu label="Choose from your library" look="quiet icon">
        {#snippet trigger()}<Library />{/snippet}
        <p class="caption">Your library: the copies that hold your changes</p>
        {#each library as { name, path } (path)}
          <DropdownMenu.Item title={path} onSelect={() => bench.send({ type: 'mount', path, bay: bay.id })}>
            <span class="one-line">{name}</span>
          </DropdownMenu.Item>
        {/each}
      </Menu>
    {/if}
    {#if image}
      <Button icon={FolderOpen} look="quiet" label="Open another image" onclick={choose} />
      <Button
        icon={Eject}
        look="quiet"
        label="Eject"
        onclick={() => bench.send({ type: 'eject', bay: bay.id })}
      />
    {/if}
  </header>

  {#if image}
    <div class="mouth" title={image.path}>
      <div class="label">
        <strong class="one-line">{image.name}</strong>
        <span class="one-line">{image.description}{image.inLibrary ? ' · copy in library' : ''}</span>
      </div>
      {#if image.writeProtected}
        <span class="lock" role="img" aria-label="Write-protected" title="Write-protected"><Lock /></span>
      {/if}
      <Lamp lit={image.active} colour="var(--bad)" label="Activity" />
    </div>
  {:else}
    <button class="mouth empty" onclick={choose}>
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
    max-height: 6.2rem;
    border-radius: var(--radius-small);
  }

  .aimedAt {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }

  header {
    display: flex;
    align-items: center;
    height: 1.9rem;
    padding-left: 0.25rem;
    color: var(--text-soft);
    font-size: 0.82rem;
  }

  header :global(.button) {
    min-width: 1.95em;
    height: 1.95em;
  }

  h3 {
    margin: 0 auto 0 0.4rem;
    font: inherit;
  }

  .mouth {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.6rem;
    padding: 0.25rem 0.6rem 0.25rem 0.25rem;
    border-radius: var(--radius-small);
    background: var(--well);
    box-shadow:
      inset 0 2px 4px #000a,
      0 1px var(--line);
    font-size: 0.86rem;
  }

  .empty {
    flex-direction: column;
    justify-content: center;
    gap: 0.1rem;
  }

  .empty:hover {
    color: var(--accent);
  }

  .label {
    display: grid;
    flex: 1;
    align-content: center;
    align-self: stretch;
    padding: 0 0.5rem;
    border-left: 0.3rem solid var(--accent);
    border-radius: 0.25rem;
    background: var(--case-light);
    color: var(--case-ink);
  }

  .label strong {
    font-family: var(--mono);
  }

  .label span {
    color: var(--case-ink-soft);
    font-size: 0.76rem;
  }

  .lock {
    display: flex;
    color: var(--accent);
  }
</style>
