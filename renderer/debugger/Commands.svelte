<script lang="ts">
  import type { LoggedCommand } from '../../core/debug/protocol.ts';
  import Part from './Part.svelte';
  import { MACHINE_NAMES } from './session.svelte.ts';

  const { title, commands }: { title: string; commands: LoggedCommand[] } = $props();
</script>

<Part {title}>
  {#snippet header()}<span class="caption">latest first&nbsp;</span>{/snippet}
  {#each commands as { from, code, name, detail }, age (age)}
    <div>
      <span class="soft">{`${MACHINE_NAMES[from].padEnd(4)} ${code}`}</span>
      {name} <span class="soft">{detail}</span>
    </div>
  {:else}
    <span class="soft">None since the debugger opened.</span>
  {/each}
</Part>
