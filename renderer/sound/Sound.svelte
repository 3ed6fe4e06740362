<!-- @component Plays the //e's speaker and Mockingboard, and offers to mute it. -->
<script lang="ts">
  import Volume2 from '@lucide/svelte/icons/volume-2';
  import VolumeX from '@lucide/svelte/icons/volume-x';
  import Button from '../controls/Button.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { Speaker } from './speaker.ts';

  const bench = useBench();
  const speaker = new Speaker();
  let muted = $state(false);

  function wake(): void {
    speaker
      .wake()
      .catch((error: Error) => bench.notices.add('error', `There will be no sound: ${error.message}`));
  }

  $effect(() => (muted ? undefined : bench.on('sound', (samples) => speaker.play(samples))));
</script>

<svelte:window onpointerdowncapture={wake} onkeydowncapture={wake} ondropcapture={wake} />

<Button icon={muted ? VolumeX : Volume2} label="Mute" aria-pressed={muted} onclick={() => (muted = !muted)} />
