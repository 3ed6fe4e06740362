<script lang="ts">
  import { useCommands } from '../commands/commands.svelte.ts';
  import { hold } from '../input/hold.ts';
  import { keyName } from '../input/key-codes.ts';
  import type { Key } from '../input/key-layout.ts';
  import { useKeyboard } from '../input/keyboard.svelte.ts';

  const { key }: { key: Key } = $props();
  const keyboard = useKeyboard();
  const { appleKeys } = useCommands().choices;

  const down = $derived(keyboard.isDown(key));
  const latches = $derived(key.kind === 'modifier' || key.kind === 'caps-lock');
  const apple = $derived(
    key.kind === 'modifier' && (key.modifier === 'open' || key.modifier === 'solid') && key.modifier,
  );
  const handlers = hold((pressed) => (pressed ? keyboard.press(key) : keyboard.release(key)));
</script>

<!-- Tab passes these by: whoever is using Tab has a keyboard. -->
<button
  class={[key.kind, { down, worded: key.legend && key.legend.length > 1 }]}
  style:--width={key.width}
  tabindex="-1"
  aria-label={key.name}
  aria-pressed={latches ? down : undefined}
  title={apple ? `${key.name} (${keyName(appleKeys.value[apple])})` : undefined}
  {...handlers}
>
  {#if key.kind !== 'character'}
    {key.legend}
  {:else if key.shifted === key.name}
    {key.name}
  {:else}
    <span>{key.plain}</span><sup>{key.shifted}</sup>
  {/if}
  {#if apple}<i class={key.legend}></i>{/if}
</button>

<style>
  button {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 0.3em;
    width: calc(var(--width) * var(--key-pitch) - var(--key-gap));
    height: var(--key-height);
    padding-bottom: 0.15em;
    border-radius: 0.35em;
    background: var(--key);
    box-shadow:
      inset 0 1px #fff7,
      inset 0 -0.22em #0003;
    color: #29251d;
    font-weight: 550;
    touch-action: none;
  }

  button:hover {
    filter: brightness(1.08);
  }

  button:not(.character) {
    background: var(--key-wide);
  }

  .worded {
    font-size: 0.82em;
  }

  button.down.down,
  button.reset:active {
    padding: 0.1em 0 0;
    background: var(--amber);
    box-shadow: inset 0 0.1em 0.15em #0005;
  }

  sup {
    margin-top: -0.55em;
    font-size: 0.8em;
  }

  i {
    width: 0.75em;
    height: 0.75em;
    border: 0.13em solid;
    border-radius: 50%;
  }

  .solid {
    background: currentColor;
  }
</style>
