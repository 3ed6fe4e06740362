<!-- @component Chooses which of the host's keys are the Apple keys. -->
<script lang="ts">
  import Modal from '../controls/Modal.svelte';
  import { canBeAppleKey, keyName, rebind, USUAL_BINDINGS, type AppleKey } from '../input/key-codes.ts';
  import { useCommands } from './commands.svelte.ts';

  const { onclose }: { onclose: () => void } = $props();
  const { appleKeys } = useCommands().choices;

  const NAMES = [
    ['open', 'Open Apple'],
    ['solid', 'Solid Apple'],
  ] as const;

  let waiting = $state<AppleKey>();
  let refused = $state(false);

  function onkeydown(event: KeyboardEvent): void {
    if (!waiting || event.key === 'Tab') return;
    event.preventDefault();
    event.stopPropagation();
    refused = event.key !== 'Escape' && !canBeAppleKey(event);
    if (refused) return;
    if (event.key !== 'Escape') appleKeys.value = rebind(appleKeys.value, waiting, event.code);
    waiting = undefined;
  }
</script>

<Modal title="Apple keys" {onclose}>
  {#each NAMES as [key, name] (key)}
    {@const shown = waiting === key ? 'Press a key' : keyName(appleKeys.value[key])}
    <div>
      {name}
      <button
        class={['button', { primary: waiting === key }]}
        aria-label="{name}: {shown}"
        onclick={(event) => {
          waiting = key;
          event.currentTarget.focus();
        }}
        onblur={() => queueMicrotask(() => waiting === key && (waiting = undefined))}
        {onkeydown}
      >
        {shown}
      </button>
    </div>
  {/each}
  {#if refused}<p class="failure" role="alert">That key is needed for typing or for a shortcut.</p>{/if}
  <div>
    <p class="caption">A key that you choose no longer types.</p>
    <button class="button" onclick={() => (appleKeys.value = USUAL_BINDINGS)}>Use the Alt keys</button>
  </div>
</Modal>

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }

  button {
    min-width: 9rem;
  }
</style>
