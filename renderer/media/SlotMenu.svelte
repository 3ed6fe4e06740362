<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { DropdownMenu } from 'bits-ui';
  import type { SectorOrder } from '../../core/protocol.ts';
  import Menu from '../controls/Menu.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import type { Bay } from './bays.ts';
  import ImageItems from './ImageItems.svelte';

  const { bay }: { bay: Bay } = $props();
  const bench = useBench();

  const ORDERS: { order: SectorOrder; text: string }[] = [
    { order: 'dos', text: 'DOS 3.3 order' },
    { order: 'prodos', text: 'ProDOS order' },
  ];
  const present = $derived(bench.status?.bays[bay.id]?.order);
</script>

<Menu label="More" look="quiet icon">
  {#snippet trigger()}<Ellipsis />{/snippet}
  <ImageItems bay={bay.id} />
  {#if present}
    <DropdownMenu.Separator />
    <p class="caption">Read the file's sectors in</p>
    <DropdownMenu.RadioGroup value={present} aria-label="Sector order">
      {#each ORDERS as { order, text } (order)}
        <DropdownMenu.RadioItem
          value={order}
          onSelect={() => bench.send({ type: 'reload', bay: bay.id, order })}
        >
          <Check />{text}
        </DropdownMenu.RadioItem>
      {/each}
    </DropdownMenu.RadioGroup>
  {/if}
</Menu>
