<!-- @component The toolbar's way to saved states and to the last minute. -->
<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import Rewind from '@lucide/svelte/icons/rewind';
  import Button from '../controls/Button.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import RewindBar from './RewindBar.svelte';
  import StatesDialog from './StatesDialog.svelte';

  const bench = useBench();

  let listing = $state(false);
  const rewinding = $derived(bench.kept.moments.length > 0);
</script>

<Button icon={Camera} text="States" onclick={() => (listing = true)} />
<Button
  icon={Rewind}
  text="Rewind"
  aria-pressed={rewinding}
  onclick={() => bench.send({ type: rewinding ? 'rewind-close' : 'rewind-open' })}
/>
{#if listing}<StatesDialog onclose={() => (listing = false)} />{/if}
{#if rewinding}<RewindBar moments={bench.kept.moments} />{/if}
