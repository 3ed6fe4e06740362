<script lang="ts">
  import Bug from '@lucide/svelte/icons/bug';
  import Code from '@lucide/svelte/icons/code';
  import Button from '../controls/Button.svelte';
  import { useTools } from './tools.svelte.ts';

  const tools = useTools();
</script>

<Button icon={Code} label="Code" aria-pressed={tools.open === 'code'} onclick={() => tools.toggle('code')} />
<Button
  icon={Bug}
  label="Debugger"
  aria-pressed={tools.open === 'debugger'}
  onclick={() => tools.toggle('debugger')}
/>
