<script lang="ts">
  import type { DebugView } from '../../core/debug/protocol.ts';
  import { hex, type DebugSession } from './session.svelte.ts';
  import Value from './Value.svelte';

  const { session, view }: { session: DebugSession; view: DebugView } = $props();
</script>

<div class="registers" role="group" aria-label="Registers">
  {#each view.registers as { name, value, bits } (view.machine + name)}
    <span>
      {name}
      <Value
        label={name}
        shown={hex(value, Math.ceil(bits / 4))}
        store={(text) => session.act({ do: 'set-register', machine: view.machine, name, text })}
      />
    </span>
  {/each}
</div>
<ul aria-label="Switches">
  {#each view.switches as { name, on } (name)}
    <li class:on>{name}<span class="visually-hidden">{on ? ' on' : ' off'}</span></li>
  {/each}
</ul>

<style>
  .registers,
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
    margin-bottom: 0.5rem;
    color: var(--text-soft);
    font: 0.9rem var(--mono);
    list-style: none;
  }

  .registers span,
  li {
    position: relative;
    padding: 0.2em 0.45em;
    border-radius: var(--radius-small);
    background: var(--well);
  }

  li {
    font-size: 0.7rem;
  }

  .on {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
