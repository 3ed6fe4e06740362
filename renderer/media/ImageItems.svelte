<!-- @component The menu items that every bay has: ways to fill it, and ways to keep what it holds. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Library from '@lucide/svelte/icons/library';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Save from '@lucide/svelte/icons/save';
  import { DropdownMenu } from 'bits-ui';
  import type { BayId } from '../../core/protocol.ts';
  import Item from '../controls/Item.svelte';
  import Submenu from '../controls/Submenu.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { download } from '../input/files.ts';
  import RecentItems from '../states/RecentItems.svelte';
  import { chooseImage, saveAs, saveLabel } from './actions.ts';

  const { bay }: { bay: BayId } = $props();
  const bench = useBench();

  const image = $derived(bench.status?.bays[bay]);
  const library = $derived(bench.status?.library ?? []);
  const address = $derived(image?.inLibrary ? bench.transport.downloadAddress?.(image.name) : undefined);
</script>

<Item icon={FolderOpen} text="Open…" onSelect={() => chooseImage(bench, bay)} />
<RecentItems {bay} />
{#if library.length > 0}
  <Submenu label="From your library" icon={Library}>
    {#each library as { name, path } (path)}
      <DropdownMenu.Item title={path} onSelect={() => bench.send({ type: 'mount', path, bay })}>
        <span class="one-line">{name}</span>
      </DropdownMenu.Item>
    {/each}
  </Submenu>
{/if}
{#if image}
  <DropdownMenu.Separator />
  <Item icon={Save} text={saveLabel(image)} onSelect={() => saveAs(bench, bay, image.copyName)} />
  {#if address}
    <Item
      icon={Download}
      text="Download"
      disabled={image.unsaved}
      onSelect={() => download(address, image.name)}
    />
  {/if}
  {#if !image.builtIn}
    <Item icon={RefreshCw} text="Reload from its file" onSelect={() => bench.send({ type: 'reload', bay })} />
  {/if}
{/if}
