<script lang="ts">
  import Gamepad2 from '@lucide/svelte/icons/gamepad-2';
  import Mouse from '@lucide/svelte/icons/mouse';
  import Move from '@lucide/svelte/icons/move';
  import { useCommands } from '../commands/commands.svelte.ts';
  import Button from '../controls/Button.svelte';
  import Dial from '../controls/Dial.svelte';
  import Panel from '../controls/Panel.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { GamepadReader } from '../input/gamepad.ts';
  import { hold } from '../input/hold.ts';
  import { BUTTONS } from '../input/paddles.ts';

  let { followMouse = $bindable() }: { followMouse: boolean } = $props();
  const bench = useBench();
  const commands = useCommands();

  const reader = new GamepadReader(bench.gameControls);
  const firstGamepad = (): Gamepad | undefined => navigator.getGamepads().find((pad) => pad !== null);
  let gamepadName = $state<string>();

  function findGamepad(): void {
    gamepadName = firstGamepad()?.id;
  }

  $effect(() => {
    if (gamepadName === undefined) return;
    let request = requestAnimationFrame(function poll() {
      reader.read(firstGamepad());
      request = requestAnimationFrame(poll);
    });
    return () => {
      cancelAnimationFrame(request);
      reader.read();
    };
  });
</script>

<svelte:window ongamepadconnected={findGamepad} ongamepaddisconnected={findGamepad} />

<Panel title="Paddles">
  {#snippet header()}
    {@const hint = gamepadName ?? 'To use a gamepad, plug it in and press one of its buttons'}
    <span class="gamepad" class:present={gamepadName} role="img" aria-label={hint} title={hint}>
      <Gamepad2 />
    </span>
    <Button
      icon={Move}
      label="Arrow keys as joystick"
      aria-pressed={commands.isOn('joystick')}
      onclick={() => commands.run('joystick')}
    />
    <Button
      icon={Mouse}
      text="Mouse"
      title="Move paddles 0 and 1 by pointing at the screen"
      aria-pressed={followMouse}
      onclick={() => (followMouse = !followMouse)}
    />
  {/snippet}

  <div class="dials">
    {#each bench.paddles as paddle, index (index)}
      <div class="paddle">
        <Dial label="Paddle {index}" bind:value={paddle.value} />
        <span class="caption" aria-hidden="true">P{index} <b>{paddle.value}</b></span>
      </div>
    {/each}
  </div>
  <div class="buttons">
    {#each BUTTONS as button (button)}
      <button
        class:down={((bench.status?.buttons ?? 0) >> button) & 1}
        {...hold((down) => bench.gameControls.press(button, down))}
      >
        Button {button}
      </button>
    {/each}
  </div>
</Panel>

<style>
  .gamepad {
    display: flex;
    padding: 0.4rem;
    color: var(--line-strong);
  }

  .present {
    color: var(--good);
  }

  .dials {
    --dial-size: 3.6rem;
    display: grid;
    flex: 1;
    grid-template-columns: repeat(4, 1fr);
    align-items: center;
    gap: 0.5rem 0;
    margin: 0.1rem 0 0.6rem;
  }

  @media (height >= 860px) or (width < 1100px) {
    .dials {
      --dial-size: 4.4rem;
      grid-template-columns: 1fr 1fr;
      margin: 0.2rem 1rem 0.8rem;
    }
  }

  .paddle {
    display: grid;
    justify-items: center;
  }

  b {
    color: var(--text);
    font-weight: 600;
  }

  .buttons {
    display: flex;
    gap: 0.5rem;
    padding-bottom: 2px;
  }

  button {
    flex: 1;
    height: 1.9rem;
    border-radius: 1rem;
    background: var(--red);
    box-shadow:
      inset 0 1px #fff4,
      0 2px #5e1f14;
    color: white;
    font-size: 0.8rem;
    font-weight: 650;
    touch-action: none;
  }

  button:active,
  .down {
    translate: 0 2px;
    background: var(--accent);
    box-shadow: none;
    color: var(--on-accent);
  }
</style>
