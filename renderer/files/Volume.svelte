<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import { untrack } from 'svelte';
  import type { BayId, MountedImage } from '../../core/protocol.ts';
  import { roundSize } from '../../core/view/files.ts';
  import Button from '../controls/Button.svelte';
  import Toggle from '../controls/Toggle.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { carriesFiles, chooseFiles, takeDroppedTree } from '../input/files.ts';
  import Trouble from '../media/Trouble.svelte';
  import Details from './Details.svelte';
  import { Explorer } from './explorer.svelte.ts';
  import FileList from './FileList.svelte';

  const { bay, image }: { bay: BayId; image: MountedImage } = $props();

  /** A drag or a download may still be under way when another file is chosen. */
  const DOWNLOAD_GRACE_MS = 60_000;

  // svelte-ignore state_referenced_locally
  const explorer = new Explorer(useBench(), bay);
  const { listing } = $derived(explorer);
  const folders = $derived(explorer.path.split('/').filter(Boolean));
  /** The panel can still change a disk that is locked only against the //e. */
  const locked = $derived(image.writeProtected && !image.lockedUntilRestart);
  const changeable = $derived(listing !== undefined && !locked && !explorer.doing);
  /** The volume is read again whenever one of these changes: when a guest has finished with it, for one. */
  const occasion = $derived([image.active, image.order, image.trouble].join());
  let aimedAt = $state(false);

  $effect(() => {
    void occasion;
    untrack(() => explorer.refresh());
  });

  $effect(() => {
    if (!explorer.content) return;
    const address = URL.createObjectURL(new Blob([explorer.content.bytes.slice()]));
    explorer.address = address;
    return () => setTimeout(() => URL.revokeObjectURL(address), DOWNLOAD_GRACE_MS);
  });

  async function chooseAndAdd(): Promise<void> {
    await explorer.add((await chooseFiles(true)).map((file) => ({ file, within: [] })));
  }

  function ondrop(event: DragEvent): void {
    aimedAt = false;
    if (!carriesFiles(event)) return;
    takeDroppedTree(event).then(
      (files) => explorer.add(files),
      (error: Error) => (explorer.failures = [`The folder cannot be read: ${error.message}`]),
    );
  }
</script>

<svelte:document
  ondragover={(event) => (aimedAt = carriesFiles(event))}
  ondragleave={() => (aimedAt = false)}
  {ondrop}
/>

<div class="bar">
  <nav aria-label="Folders">
    {#each [listing?.label || image.name, ...folders] as name, depth (depth)}
      {#if depth > 0}<ChevronRight />{/if}
      <button class="button quiet" onclick={() => explorer.open(`/${folders.slice(0, depth).join('/')}`)}>
        {name}
      </button>
    {/each}
  </nav>
  <Button
    icon={FolderPlus}
    text="New folder"
    disabled={!changeable || listing?.kind === 'dos33'}
    onclick={() => explorer.makeFolder()}
  />
  <Button icon={FilePlus} text="Add files…" look="primary" disabled={!changeable} onclick={chooseAndAdd} />
</div>
<Trouble {bay} />
{#if explorer.failures.length > 0}
  <div class="failure" role="alert">
    {#each explorer.failures as failure, index (index)}<p>{failure}</p>{/each}
  </div>
{/if}
<div class="panes" class:aimedAt>
  <FileList {explorer} {changeable} />
  <Details {explorer} {changeable} />
</div>
<div class="bar caption">
  <p class="one-line">
    {#if explorer.doing}
      {explorer.doing}
    {:else if listing}
      {listing.system} · {roundSize(listing.freeBytes)} free of {roundSize(listing.totalBytes)}
      {locked ? `· locked: ${image.lockReason ?? 'open the lock on its slot to change it'}` : ''}
    {/if}
  </p>
  {#if listing && !listing.kind.startsWith('fat')}
    <Toggle
      text="Convert text files"
      title="Changes line ends and high bits between this volume's text files and your computer's"
      bind:on={() => explorer.convertText, (on) => explorer.setConvertText(on)}
    />
  {/if}
</div>

<style>
  .bar,
  nav {
    display: flex;
    align-items: center;
    gap: 0.4rem;
  }

  .bar > :first-child {
    flex: 1;
  }

  nav {
    flex-wrap: wrap;
    gap: 0;
    color: var(--text-soft);
  }

  nav button:last-child {
    color: var(--text);
    font-weight: 650;
  }

  .failure {
    flex: none;
    max-height: 5rem;
    overflow-y: auto;
  }

  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1.1fr);
    gap: var(--gap);
    min-height: 0;
    border-radius: var(--radius-small);
  }

  .aimedAt {
    outline: 2px solid var(--accent);
    outline-offset: 3px;
  }

  @media (width < 800px) {
    .panes {
      grid-template: repeat(2, minmax(0, 1fr)) / minmax(0, 1fr);
    }
  }
</style>
