<!-- @component The submenu of recent images that suit a bay and are not mounted. -->
<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import { DropdownMenu } from 'bits-ui';
  import type { BayId } from '../../core/protocol.ts';
  import Submenu from '../controls/Submenu.svelte';
  import { useBench } from '../host/client.svelte.ts';

  const { bay }: { bay: BayId } = $props();
  const bench = useBench();

  const mounted = $derived(Object.values(bench.status?.bays ?? {}).map((image) => image?.path));
  const recent = $derived(
    bench.kept.recent.filter(({ bays, path }) => bays.includes(bay) && !mounted.includes(path)),
  );
</script>

{#if recent.length > 0}
  <Submenu label="Recent" icon={Clock}>
    {#each recent as { name, path } (path)}
      <DropdownMenu.Item title={path} onSelect={() => bench.send({ type: 'mount', path, bay })}>
        <span class="one-line">{name}</span>
      </DropdownMenu.Item>
    {/each}
    <DropdownMenu.Separator />
    <DropdownMenu.Item onSelect={() => bench.send({ type: 'forget-recent' })}>
      Forget all recent images
    </DropdownMenu.Item>
  </Submenu>
{/if}
