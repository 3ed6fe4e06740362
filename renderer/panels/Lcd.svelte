<script lang="ts">
  import { LCD_HEIGHT, LCD_WIDTH } from '../../core/view/lcd.ts';
  import { useCommands } from '../commands/commands.svelte.ts';
  import Cover from '../controls/Cover.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { positionAt } from '../input/paddles.ts';
  import Picture from '../picture/Picture.svelte';

  const bench = useBench();
  const commands = useCommands();

  const DOTS = { width: LCD_WIDTH, height: LCD_HEIGHT };
  const ALPHA = 3;

  const frame = $derived(bench.lcd && { rgba: bench.lcd });
  let everLit = $state(false);

  function onpointermove({ clientX, currentTarget }: PointerEvent & { currentTarget: Element }): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    if (commands.pointingAtLcd) bench.gameControls.turn(0, positionAt((clientX - left) / width));
  }

  $effect(() => {
    everLit ||= bench.lcd?.some((level, index) => level > 0 && index % 4 !== ALPHA) ?? false;
  });
</script>

<section aria-label="LCD module">
  <h2>LCD · ILI9341</h2>
  <div class="glass" role="presentation" {onpointermove}>
    <Picture label="LCD" dots={DOTS} aspect={LCD_WIDTH / LCD_HEIGHT} {frame} />
    {#if !everLit}
      <Cover title="The LCD is dark">It lights up when a program on either machine draws on it.</Cover>
    {/if}
  </div>
  <p>{LCD_WIDTH} × {LCD_HEIGHT}</p>
</section>

<style>
  section {
    --hole: radial-gradient(circle, var(--desk) 0.22rem, var(--pad) 0.27rem 0.38rem, transparent 0.43rem);
    display: grid;
    grid-template-columns: 1fr auto 1fr;
    align-items: center;
    justify-items: center;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background:
      var(--hole) top left / 1.8rem 1.8rem no-repeat,
      var(--hole) top right / 1.8rem 1.8rem no-repeat,
      var(--hole) bottom left / 1.8rem 1.8rem no-repeat,
      var(--hole) bottom right / 1.8rem 1.8rem no-repeat,
      var(--board);
    container-type: size;
  }

  .glass {
    position: relative;
    width: min(100cqw - 3.8rem, (100cqh - 1.2rem) * 3 / 4);
    aspect-ratio: 3 / 4;
    border-radius: 1px;
    background: var(--glass);
    box-shadow:
      0 0 0 0.2rem var(--glass),
      0 0 0 calc(0.2rem + 1px) var(--line-strong);
  }

  h2,
  p {
    color: var(--silkscreen);
    font: 500 0.76rem var(--mono);
    letter-spacing: 0.12em;
    writing-mode: vertical-rl;
  }

  h2 {
    rotate: 180deg;
  }
</style>
