<!-- @component Shows whether a machine has the host's keyboard, and hands it over on a click. -->
<script lang="ts">
  import Lamp from '../controls/Lamp.svelte';

  const { name, lit, onclick }: { name: string; lit: boolean; onclick: () => void } = $props();
</script>

<button class="caption" class:lit aria-pressed={lit} {onclick}>
  <Lamp {lit} />Type on {name}
</button>

<style>
  button {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.45rem;
    height: 1.9rem;
    padding: 0 0.3rem;
    white-space: nowrap;
  }

  .lit {
    color: var(--text);
    font-weight: 600;
  }
</style>
