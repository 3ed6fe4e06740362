<!-- @component The open tool. Its code is fetched only now. -->
<script lang="ts">
  import { useTools } from './tools.svelte.ts';

  const tools = useTools();
  const PANELS = {
    debugger: () => import('../debugger/Debugger.svelte'),
    code: () => import('../code/Code.svelte'),
  };
</script>

{#if tools.open}
  {#await PANELS[tools.open]() then { default: Panel }}
    <Panel />
  {:catch}
    <p class="failure" role="alert">This panel could not be loaded. Reload the page to try again.</p>
  {/await}
{/if}
