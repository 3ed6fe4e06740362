<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import MenuBox from './MenuBox.svelte';

  const { label, icon: Icon, children }: { label: string; icon?: LucideIcon; children: Snippet } = $props();
</script>

<DropdownMenu.Sub>
  <DropdownMenu.SubTrigger>
    {#if Icon}<Icon />{/if}<span>{label}</span><ChevronRight />
  </DropdownMenu.SubTrigger>
  <DropdownMenu.Portal>
    <DropdownMenu.SubContent align="start" sideOffset={6} collisionPadding={8}>
      {#snippet child(parts)}<MenuBox {label} {parts} {children} />{/snippet}
    </DropdownMenu.SubContent>
  </DropdownMenu.Portal>
</DropdownMenu.Sub>

<style>
  span {
    flex: 1;
  }
</style>
