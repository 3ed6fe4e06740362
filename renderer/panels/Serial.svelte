<!-- @component Chooses what the //e's serial card is plugged into. On the terminal, it takes the place of its children. -->
<script lang="ts">
  import Cable from '@lucide/svelte/icons/cable';
  import type { Snippet } from 'svelte';
  import type { SerialPlug } from '../../core/protocol.ts';
  import Terminal from '../chad/Terminal.svelte';
  import Choice from '../controls/Choice.svelte';
  import { useBench } from '../host/client.svelte.ts';

  const { children }: { children: Snippet } = $props();
  const bench = useBench();

  const PLUGS: { value: SerialPlug; text: string }[] = [
    { value: 'nothing', text: 'Unplugged' },
    { value: 'terminal', text: 'Terminal' },
    { value: 'cable', text: 'Cable to chad' },
    { value: 'telnet', text: 'Telnet' },
  ];

  const serial = $derived(bench.status?.serial);
  const plug = $derived(serial?.plug ?? 'nothing');
  const onTerminal = $derived(plug === 'terminal');
  const note = $derived.by(() => {
    if (!serial || plug === 'nothing') return '';
    if (serial.caller) return `${serial.caller} is on`;
    if (serial.address) return `Call ${serial.address}`;
    return serial.open ? 'Line open' : 'Line not in use';
  });
</script>

<div class="place">
  <div class="other" hidden={onTerminal}>{@render children()}</div>
  <section aria-label="Serial card" class:onTerminal>
    <header>
      <h2>//e serial</h2>
      <span class="caption" role="status" title={note}>{note}</span>
      <Choice
        label="Serial card's plug"
        icon={Cable}
        options={PLUGS}
        value={plug}
        onchoose={(chosen) => bench.send({ type: 'plug', plug: chosen })}
      />
    </header>
    <div class="glass" hidden={!onTerminal}><Terminal line="apple-serial" localEcho={false} /></div>
  </section>
</div>

<style>
  .place,
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }

  .place {
    gap: calc(var(--gap) / 2);
  }

  .other:not([hidden]) {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }

  section {
    flex: none;
    padding: 0 0.6rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--panel);
  }

  .onTerminal {
    flex: 1;
    padding-bottom: 0.6rem;
  }

  header {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    height: 2.5rem;
    white-space: nowrap;
  }

  h2 {
    margin: 0 0 0 0.25rem;
    font-size: 0.95rem;
    font-weight: 650;
  }

  span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
    user-select: text;
  }

  .glass {
    position: relative;
    flex: 1;
    border-radius: var(--radius-small);
    background: var(--glass);
    box-shadow: 0 0 0 1px var(--line);
  }

  .glass:focus-within {
    box-shadow: 0 0 0 1px var(--good);
  }
</style>
