<!-- @component A live number that can be typed over. Enter stores it, and Escape or leaving gives it up. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    label: string;
    shown: string;
    store: (text: string) => Promise<unknown>;
  }

  const { label, shown, store, ...rest }: Props = $props();

  let draft = $state<string>();

  async function onkeydown({ key }: KeyboardEvent): Promise<void> {
    if (key === 'Escape' || (key === 'Enter' && draft !== undefined && (await store(draft))))
      draft = undefined;
  }
</script>

<input
  bind:value={() => draft ?? shown, (text) => (draft = text)}
  class:editing={draft !== undefined}
  style:width="{Math.max(shown.length, draft?.length ?? 0) + 0.6}ch"
  aria-label={label}
  maxlength="1024"
  spellcheck="false"
  onfocus={(event) => event.currentTarget.select()}
  onblur={() => (draft = undefined)}
  {onkeydown}
  {...rest}
/>

<style>
  input {
    flex: none;
    padding: 0;
    border: 0;
    border-radius: 0.2rem;
    background: none;
    color: var(--text);
    font: inherit;
    text-align: center;
  }

  input:hover {
    background: var(--raised);
  }

  .editing {
    color: var(--accent);
  }
</style>
