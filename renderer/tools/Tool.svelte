<!-- @component The open tool. Its code is fetched only now. -->
<script lang="ts">
  import type { Tool } from '../commands/choices.ts';

  const { tool }: { tool: Tool } = $props();
  const PANELS = {
    debugger: () => import('../debugger/Debugger.svelte'),
    code: () => import('../code/Code.svelte'),
  };
  // svelte-ignore state_referenced_locally (asking again, as a change of preferences might, would remount the panel)
  const loading = PANELS[tool]();
</script>

{#await loading then { default: Panel }}
  <Panel />
{:catch}
  <p class="failure" role="alert">This panel could not be loaded. Reload the page to try again.</p>
{/await}
