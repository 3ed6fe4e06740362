<!-- @component The open tool. Its code is fetched only now. -->
<script lang="ts">
  import type { Tool } from '../commands/choices.ts';

  const { tool }: { tool: Tool } = $props();
  const PANELS = {
    debugger: () => import('../debugger/Debugger.svelte'),
    code: () => import('../code/Code.svelte'),
  };
</script>

{#await PANELS[tool]() then { default: Panel }}
  <Panel />
{:catch}
  <p class="failure" role="alert">This panel could not be loaded. Reload the page to try again.</p>
{/await}
