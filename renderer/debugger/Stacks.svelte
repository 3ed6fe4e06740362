<script lang="ts">
  import type { Stack } from '../../core/debug/protocol.ts';
  import Part from './Part.svelte';

  const { stacks }: { stacks: Stack[] } = $props();
</script>

{#each stacks as { name, entries } (name)}
  <Part title={name}>
    {#each entries as { value, note }, depth (depth)}
      <div>{value} <span class="soft">{note}</span></div>
    {:else}
      <span class="soft">Empty</span>
    {/each}
  </Part>
{/each}
