<!-- @component The //e: its monitor and its keyboard. -->
<script lang="ts">
  import MonitorIcon from '@lucide/svelte/icons/monitor';
  import type { Monitor } from '../../core/view/composite.ts';
  import { useCommands } from '../commands/commands.svelte.ts';
  import Choice from '../controls/Choice.svelte';
  import { focusScreen } from '../input/focus.ts';
  import HostKeys from '../input/HostKeys.svelte';
  import { useKeyboard } from '../input/keyboard.svelte.ts';
  import Keyboard from './Keyboard.svelte';
  import KeyboardLamp from './KeyboardLamp.svelte';
  import MachineControls from './MachineControls.svelte';
  import Screen from './Screen.svelte';

  const { followMouse, showKeyboard }: { followMouse: boolean; showKeyboard: boolean } = $props();
  const keyboard = useKeyboard();

  const MONITORS: { value: Monitor; text: string }[] = [
    { value: 'colour', text: 'Colour' },
    { value: 'white', text: 'White' },
    { value: 'green', text: 'Green' },
    { value: 'amber', text: 'Amber' },
  ];

  const { monitor } = useCommands().choices;
  let hasKeys = $state(true);
</script>

<HostKeys onfocuschange={(taken) => (hasKeys = taken)} />

<section aria-label="Apple //e">
  <div class="monitor">
    <Screen {followMouse} />
    <div class="chin">
      <h2>Enhanced <b>//e</b></h2>
      <KeyboardLamp name="the //e" lit={hasKeys} onclick={focusScreen} />
      <span class="space"></span>
      <Choice
        label="Monitor"
        icon={MonitorIcon}
        options={MONITORS}
        value={monitor.value}
        onchoose={(chosen) => (monitor.value = chosen)}
      />
      <MachineControls machine="apple2" name="the //e" onreset={() => keyboard.reset()} />
    </div>
  </div>
  {#if showKeyboard}<Keyboard />{/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    justify-content: center;
    gap: 0.3rem;
    container-type: inline-size;
  }

  .monitor {
    display: flex;
    flex: 1 1 73cqw;
    flex-direction: column;
    min-height: 0;
    max-height: calc(76cqw + 3rem);
    padding: 2.2cqw 2.2cqw 0;
    border-radius: 3.2cqw 3.2cqw 0.8cqw 0.8cqw;
    background: linear-gradient(var(--case-light), var(--case));
    box-shadow:
      inset 0 1px #fffc,
      inset 0 -0.3cqw var(--case-dark),
      var(--shadow);
  }

  .chin {
    --text: var(--case-ink);
    --text-soft: var(--case-ink-soft);
    --raised: var(--key);
    --raised-hover: var(--case-dark);
    --line: #fff7;
    --accent: #14692c;
    --good: #1fb84a;
    --lamp-off: var(--key-wide);
    display: flex;
    align-items: center;
    gap: 0.3rem;
    height: 3rem;
    padding-top: 0.15rem;
    color: var(--text);
  }

  h2 {
    margin: 0 0.8rem 0 0.3rem;
    font-size: 0.95rem;
    font-weight: 500;
    white-space: nowrap;
  }

  b {
    font-size: 1.15rem;
    font-weight: 750;
  }

  .space {
    flex: 1;
  }

  @container (width < 34rem) {
    h2 {
      display: none;
    }
  }
</style>
