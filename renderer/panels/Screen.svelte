<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Play from '@lucide/svelte/icons/play';
  import Power from '@lucide/svelte/icons/power';
  import { decodeDots, SCREEN_HEIGHT, SCREEN_WIDTH, type Monitor } from '../../core/view/composite.ts';
  import Button from '../controls/Button.svelte';
  import Cover from '../controls/Cover.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { chooseFiles } from '../input/files.ts';
  import { SCREEN_ID } from '../input/focus.ts';
  import { useKeyboard } from '../input/keyboard.svelte.ts';
  import { mousePaddles } from '../input/mouse-paddles.ts';
  import Picture from '../picture/Picture.svelte';
  import { useTools } from '../tools/tools.svelte.ts';
  import { hasDisk } from '../media/bays.ts';
  import { appleMouse } from '../slots/pointer.ts';

  const { monitor, followMouse }: { monitor: Monitor; followMouse: boolean } = $props();
  const bench = useBench();
  const tools = useTools();
  const keyboard = useKeyboard();

  const DOTS = { width: SCREEN_WIDTH, height: SCREEN_HEIGHT };
  const rgba = new Uint8Array(SCREEN_WIDTH * SCREEN_HEIGHT * 4);

  const frame = $derived.by(() => {
    if (!bench.screen) return undefined;
    decodeDots(bench.screen.dots, monitor, rgba);
    return { rgba };
  });
  const status = $derived(bench.status);
  const mouseOn = $derived(status?.cards.mouseOn ?? false);
</script>

<div class="glass">
  <div
    id={SCREEN_ID}
    class:followMouse={followMouse || mouseOn}
    role="textbox"
    aria-multiline="true"
    aria-label="Apple //e. Shift+Tab leaves it."
    tabindex="0"
    {@attach followMouse && mousePaddles(bench.gameControls)}
    {@attach mouseOn && appleMouse((command) => bench.send(command))}
  >
    <Picture label="//e screen" dots={DOTS} aspect={4 / 3} {frame} />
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
  {:else if status?.paused && tools.open !== 'debugger'}
    <div class="card">
      <p><strong>Paused</strong>Both machines are waiting.</p>
      <Button
        icon={Play}
        text="Carry on"
        look="primary"
        onclick={() => bench.send({ type: 'pause', paused: false })}
      />
    </div>
  {:else if status && !hasDisk(status) && !keyboard.used}
    <div class="card">
      <p><strong>No disk yet</strong>Drop a disk image anywhere to boot it, or just start typing.</p>
      <Button
        icon={FolderOpen}
        text="Open a disk"
        look="primary"
        onclick={async () => bench.open(await chooseFiles(true))}
      />
    </div>
  {/if}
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

  [role='textbox'] {
    position: absolute;
    inset: 0;
    padding: 1.2cqw;
    /* The lamp beneath the screen shows that it has the keyboard. */
    outline: none;
  }

  .followMouse {
    cursor: crosshair;
    touch-action: none;
  }

  .card {
    position: absolute;
    inset: auto 1rem 1.5rem;
    display: flex;
    align-items: center;
    gap: 1.5rem;
    width: fit-content;
    margin: auto;
    padding: 0.9rem 1.1rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--panel);
    color: var(--text-soft);
    font-size: 0.88rem;
    line-height: 1.5;
  }

  strong {
    display: block;
    color: var(--text);
    font-size: 1rem;
    font-weight: 600;
  }
</style>
