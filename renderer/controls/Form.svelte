<!-- @component The body of a small dialog, above its row of choices. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** Enter takes the last. */
    choices: string[];
    /** The choice that destroys something. Enter never takes it unless it has the focus. */
    danger?: string;
    busy?: boolean;
    onchoose: (choice: string) => void;
    oncancel: () => void;
    children: Snippet;
  }

  const { choices, danger, busy = false, onchoose, oncancel, children }: Props = $props();

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    onchoose((event.submitter as HTMLButtonElement).value);
  }
</script>

<form {onsubmit}>
  {@render children()}
  <!-- A form gives Enter to its first button, which is therefore drawn last. -->
  <footer>
    {#each choices.toReversed() as choice, index (choice)}
      <button
        class={['button', choice === danger ? 'danger' : { primary: index === 0 }]}
        value={choice}
        disabled={busy}
      >
        {choice}
      </button>
    {/each}
    <button type="button" class="button" data-first onclick={oncancel}>Cancel</button>
  </footer>
</form>

<style>
  form {
    display: grid;
    gap: 0.8rem;
    color: var(--text-soft);
    font-size: 0.9rem;
    line-height: 1.45;
    overflow-wrap: anywhere;
  }

  footer {
    display: flex;
    flex-flow: row-reverse wrap;
    gap: 0.5rem;
    margin-top: 0.3rem;
  }

  button {
    padding: 0 1em;
  }
</style>
