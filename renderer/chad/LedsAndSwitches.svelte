<script lang="ts">
  import { Switch } from 'bits-ui';
  import Lamp from '../controls/Lamp.svelte';
  import { useBench } from '../host/client.svelte.ts';

  const bench = useBench();

  /** Most significant first, as the number is written. */
  const BITS = Array.from({ length: 16 }, (_, index) => 15 - index);
  const isSet = (value: number, bit: number): boolean => ((value >> bit) & 1) === 1;
</script>

<div class="bank">
  <div class="legend caption" aria-hidden="true"><span>LEDs</span><span>Switches</span></div>
  {#each BITS as bit (bit)}
    <div class="bit">
      <Lamp lit={isSet(bench.status?.leds ?? 0, bit)} label="LED {bit}" />
      <Switch.Root
        aria-label="Switch {bit}"
        title="Switch {bit}"
        bind:checked={() => isSet(bench.switches.value, bit), () => (bench.switches.value ^= 1 << bit)}
      >
        <Switch.Thumb />
      </Switch.Root>
    </div>
  {/each}
</div>

<style>
  .bank {
    display: flex;
    gap: 2px;
    padding: 0.3rem 0.25rem 0;
  }

  .legend {
    display: grid;
    align-content: space-between;
    margin: -0.2rem 0.2rem 0.2rem 0;
  }

  .bit {
    display: grid;
    flex: 1;
    justify-items: center;
    gap: 0.4rem;
  }

  .bit:nth-child(4n + 2) {
    margin-left: 0.3rem;
  }

  .bit :global([role='switch']) {
    display: flex;
    align-items: end;
    width: 100%;
    max-width: 1.1rem;
    height: 1.45rem;
    padding: 2px;
    border-radius: 0.2rem;
    background: var(--well);
    box-shadow: 0 1px var(--line);
  }

  .bit :global([data-switch-thumb]) {
    flex: 1;
    height: 50%;
    border-radius: 0.12rem;
    background: var(--case-dark);
    transition: translate 0.08s;
  }

  .bit :global([data-switch-thumb][data-state='checked']) {
    translate: 0 -100%;
    background: var(--accent);
  }
</style>
