<!-- @component One place in the //e, with a choice of what is in it. -->
<script lang="ts" generics="Value">
  interface Props {
    label: string;
    options: { value: Value; text: string }[];
    value: Value;
    note: string;
    changed?: boolean;
    onchoose: (value: Value) => void;
  }

  const { label, options, value, note, changed = false, onchoose }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label for={id}>{label}</label>
  <select {id} class:changed aria-describedby="{id}-note" bind:value={() => value, onchoose}>
    {#each options as option (option.text)}<option value={option.value}>{option.text}</option>{/each}
  </select>
  <span id="{id}-note" class="caption">{note}</span>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 3.6rem 11rem minmax(0, 1fr);
    align-items: center;
    gap: 0.6rem;
    min-height: 2.3rem;
  }

  select {
    height: 1.9rem;
    padding: 0 0.4rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-small);
    background: var(--raised);
    color: inherit;
    font: inherit;
  }

  .changed {
    border-color: var(--accent);
  }

  span {
    line-height: 1.25;
  }
</style>
