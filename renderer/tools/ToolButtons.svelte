<script lang="ts">
  import Bug from '@lucide/svelte/icons/bug';
  import Button from '../controls/Button.svelte';
  import { useTools } from './tools.svelte.ts';

  const tools = useTools();
</script>

<Button
  icon={Bug}
  label="Debugger"
  aria-pressed={tools.open === 'debugger'}
  onclick={() => tools.toggle('debugger')}
/>
