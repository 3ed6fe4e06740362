<!-- @component Chooses a moment. It leaves both screens in view, since they are its preview. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { onMount } from 'svelte';
  import Button from '../controls/Button.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { focusScreen } from '../input/focus.ts';

  const { moments }: { moments: number[] } = $props();
  const bench = useBench();

  const last = $derived(moments.length - 1);
  let index = $derived(last);
  let slider: HTMLInputElement;

  const secondsBack = (at: number): string => ((moments[last] - moments[at]) / 1000).toFixed(1);
  const when = $derived(index === last ? 'Now' : `${secondsBack(index)} s ago`);

  const cancel = (): void => bench.send({ type: 'rewind-close' });
  const goOn = (): void =>
    bench.send({ type: 'rewind-close', moment: index === last ? undefined : moments[index] });

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') cancel();
    else if (event.key === 'Enter' && event.target === slider) goOn();
  }

  onMount(() => {
    slider.focus();
    return focusScreen;
  });
</script>

<svelte:document onfullscreenchange={() => slider.focus()} />

<div role="dialog" aria-label="Rewind" tabindex="-1" {onkeydown}>
  <output>{when}</output>
  <input
    type="range"
    aria-label="Moment"
    aria-valuetext={when}
    min="0"
    max={last}
    bind:this={slider}
    bind:value={index}
    oninput={({ currentTarget }) =>
      bench.send({ type: 'rewind-preview', moment: moments[currentTarget.valueAsNumber] })}
  />
  <button class="button" onclick={cancel}>Cancel</button>
  <Button icon={Play} text="Go on from here" look="primary" onclick={goOn} />
  <p class="caption">
    Both machines go back, and what they have written to their disks since is undone. You can go back {secondsBack(
      0,
    )} s.
  </p>
</div>

<style>
  div {
    position: fixed;
    z-index: 20;
    inset: auto 1rem 1rem;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem 0.6rem;
    max-width: 50rem;
    margin: auto;
    padding: 0.8rem 1rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    outline: none;
    background: var(--panel);
    box-shadow: var(--shadow);
  }

  output {
    width: 5.6rem;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    white-space: nowrap;
  }

  input {
    flex: 1 1 12rem;
    height: 1.6rem;
    accent-color: var(--accent);
    cursor: pointer;
  }

  p {
    flex-basis: 100%;
  }
</style>
