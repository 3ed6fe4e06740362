<!-- @component Plays the //e's sound, with a mute button and a volume slider. -->
<script lang="ts">
  import Volume2 from '@lucide/svelte/icons/volume-2';
  import VolumeX from '@lucide/svelte/icons/volume-x';
  import { FULL_VOLUME } from '../commands/choices.ts';
  import { useCommands } from '../commands/commands.svelte.ts';
  import Button from '../controls/Button.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { focusScreen } from '../input/focus.ts';
  import { Speaker } from '../sound/speaker.ts';

  const bench = useBench();
  const { muted, volume } = useCommands().choices;
  const speaker = new Speaker();

  /** Squared, so that the steps sound about equal. */
  const gain = $derived(muted.value ? 0 : (volume.value / FULL_VOLUME) ** 2);

  function wake(): void {
    speaker
      .wake()
      .catch((error: Error) => bench.notices.add('error', `There will be no sound: ${error.message}`));
  }

  function play(bytes: Uint8Array): void {
    if (gain === 0) return;
    const level = gain;
    speaker.play(
      new Uint8Array(new Float32Array(bytes.slice().buffer).map((sample) => sample * level).buffer),
    );
  }

  $effect(() => bench.on('sound', play));
</script>

<svelte:window onpointerdowncapture={wake} onkeydowncapture={wake} ondropcapture={wake} />

<Button
  icon={gain === 0 ? VolumeX : Volume2}
  label="Mute"
  aria-pressed={muted.value}
  onclick={() => (muted.value = !muted.value)}
/>
<input
  type="range"
  aria-label="Volume"
  title="Volume"
  max={FULL_VOLUME}
  value={volume.value}
  oninput={(event) => {
    volume.value = event.currentTarget.valueAsNumber;
    muted.value = false;
  }}
  onpointerup={focusScreen}
/>

<style>
  input {
    width: 4.5rem;
    margin: 0;
    accent-color: var(--accent);
  }
</style>
