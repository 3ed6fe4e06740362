<script lang="ts">
  import File from '@lucide/svelte/icons/file';
  import Folder from '@lucide/svelte/icons/folder';
  import Lock from '@lucide/svelte/icons/lock';
  import type { FileEntry } from '../../core/protocol.ts';
  import { roundSize } from '../../core/view/files.ts';
  import Cover from '../controls/Cover.svelte';
  import type { Explorer } from './explorer.svelte.ts';

  const { explorer, changeable }: { explorer: Explorer; changeable: boolean } = $props();

  const ROW_ID = 'file-row-';
  const entries = $derived(explorer.listing?.entries ?? []);
  const place = $derived(explorer.selected ? entries.indexOf(explorer.selected) : -1);

  $effect(() => document.getElementById(ROW_ID + place)?.scrollIntoView({ block: 'nearest' }));

  function onkeydown(event: KeyboardEvent): void {
    const { selected, path } = explorer;
    const next = { ArrowDown: place + 1, ArrowUp: place - 1, Home: 0, End: entries.length - 1 }[event.key];
    if (next !== undefined) explorer.select((entries[next] ?? selected)?.path);
    else if (event.key === 'Backspace') void explorer.open(path.slice(0, path.lastIndexOf('/')) || '/');
    else if (event.key === 'Enter' && selected?.directory) void explorer.open(selected.path);
    else if (event.key === 'F2' && selected && changeable) void explorer.rename(selected);
    else if (event.key === 'Delete' && selected && changeable) void explorer.remove(selected);
    else return;
    event.preventDefault();
  }

  /** A drag must name its content at once, which is why pressing on a row has already read it. */
  function dragOut(event: DragEvent, entry: FileEntry): void {
    const { content, address } = explorer;
    if (!content || entry !== explorer.selected) return event.preventDefault();
    event.dataTransfer?.setData('DownloadURL', `application/octet-stream:${content.hostName}:${address}`);
  }
</script>

<div class="well">
  <div
    role="listbox"
    tabindex="0"
    aria-label="Files"
    aria-activedescendant={place < 0 ? undefined : ROW_ID + place}
    data-first
    {onkeydown}
  >
    {#each entries as entry, index (index)}
      <!-- svelte-ignore a11y_interactive_supports_focus (the list has the focus) -->
      <div
        id={ROW_ID + index}
        role="option"
        aria-selected={index === place}
        draggable={!entry.directory}
        onpointerdown={() => explorer.select(entry.path)}
        ondblclick={() => entry.directory && explorer.open(entry.path)}
        ondragstart={(event) => dragOut(event, entry)}
      >
        <span class="icon" class:folder={entry.directory}>
          {#if entry.directory}<Folder />{:else}<File />{/if}
        </span>
        <span class="name one-line">{entry.name}</span>
        <span class="caption">
          {#if entry.locked}<Lock aria-label="Locked" />{/if}
        </span>
        <span class="caption">{entry.directory ? '' : entry.type}</span>
        <span class="caption size">{entry.directory ? '' : roundSize(entry.size)}</span>
        <span class="caption">{entry.date}</span>
      </div>
    {/each}
  </div>
  {#if explorer.unreadable}
    <Cover title="Its files cannot be shown">{explorer.unreadable}</Cover>
  {:else if explorer.listing && entries.length === 0}
    <Cover title="Nothing here">{changeable ? 'Drop files or folders to copy them in.' : ''}</Cover>
  {/if}
</div>

<style>
  .well {
    --glass: var(--well);
    position: relative;
    border-radius: var(--radius-small);
    background: var(--well);
  }

  [role='listbox'] {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) repeat(4, auto);
    align-content: start;
    column-gap: 0.7rem;
    height: 100%;
    padding: 0.3rem;
    overflow-y: auto;
    border-radius: inherit;
    outline-color: var(--line-strong);
    outline-offset: -1px;
  }

  [role='option'] {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
    height: 1.85rem;
    padding: 0 0.5rem;
    border-radius: var(--radius-small);
    white-space: nowrap;
  }

  [role='option']:hover {
    background: var(--panel);
  }

  [role='option'][aria-selected='true'] {
    background: var(--raised-hover);
  }

  .icon {
    display: flex;
    color: var(--text-soft);
  }

  .folder {
    color: var(--accent);
  }

  .name {
    font: 0.88rem var(--mono);
    font-variant-ligatures: none;
  }

  .size {
    text-align: right;
  }
</style>
