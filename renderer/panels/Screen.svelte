<script lang="ts">
  import Power from '@lucide/svelte/icons/power';
  import { decodeDots, SCREEN_HEIGHT, SCREEN_WIDTH } from '../../core/view/composite.ts';
  import { useCommands } from '../commands/commands.svelte.ts';
  import Button from '../controls/Button.svelte';
  import Cover from '../controls/Cover.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { focusScreen, GLASS_ID } from '../input/focus.ts';
  import { mousePaddles } from '../input/mouse-paddles.ts';
  import TypingField from '../input/TypingField.svelte';
  import { doubleLines } from '../picture/lines.ts';
  import Picture from '../picture/Picture.svelte';
  import TextSelector from '../picture/TextSelector.svelte';
  import { appleMouse } from '../slots/pointer.ts';
  import ScreenCard from './ScreenCard.svelte';

  const { followMouse }: { followMouse: boolean } = $props();
  const bench = useBench();
  const commands = useCommands();

  const monitor = $derived(commands.choices.monitor.value);
  const scanlines = $derived(commands.choices.scanlines.value);
  const dots = $derived({ width: SCREEN_WIDTH, height: SCREEN_HEIGHT * (scanlines ? 2 : 1) });
  const rgba = new Uint8Array(SCREEN_WIDTH * SCREEN_HEIGHT * 4);
  const doubled = new Uint8Array(rgba.length * 2);

  const frame = $derived.by(() => {
    if (!bench.screen) return undefined;
    decodeDots(bench.screen.dots, monitor, rgba);
    if (scanlines) doubleLines(rgba, SCREEN_WIDTH, true, doubled);
    return { rgba: scanlines ? doubled : rgba };
  });
  const status = $derived(bench.status);
  const mouseOn = $derived(status?.cards.mouseOn ?? false);

  function onmousedown(event: MouseEvent): void {
    event.preventDefault();
    focusScreen();
  }
</script>

<div class="glass" id={GLASS_ID}>
  <TypingField />
  <div
    class="tube"
    class:followMouse={followMouse || mouseOn}
    role="presentation"
    {onmousedown}
    {@attach followMouse && mousePaddles(bench.gameControls)}
    {@attach mouseOn && appleMouse((command) => bench.send(command))}
  >
    {#key scanlines}
      <Picture label="//e screen" {dots} aspect={4 / 3} {frame}>
        {#if bench.screen && !followMouse && !mouseOn}
          <TextSelector dots={bench.screen.dots} bind:selection={commands.selection} />
        {/if}
      </Picture>
    {/key}
    <pre class="visually-hidden" data-testid="screen-text">{bench.screen?.text.join('\n')}</pre>
  </div>

  {#if status && !status.machines.apple2.on}
    <Cover title="The //e is off">
      <Button
        icon={Power}
        text="Switch on"
        onclick={() => bench.send({ type: 'power', machine: 'apple2', on: true })}
      />
    </Cover>
  {/if}
  <ScreenCard />
</div>

<style>
  .glass {
    position: relative;
    flex: 1;
    border-radius: 2cqw;
    background: var(--glass);
    box-shadow:
      0 0 0 0.45cqw var(--key-well),
      0 0.25cqw 0 0.5cqw #fff7;
  }

  .tube {
    position: absolute;
    inset: 0;
    padding: 1.2cqw;
  }

  .glass:fullscreen {
    border-radius: 0;
  }

  :fullscreen .tube {
    padding: 0;
  }

  .followMouse {
    cursor: crosshair;
    touch-action: none;
  }
</style>
