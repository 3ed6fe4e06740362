<!-- @component A dialog that is open for as long as it is mounted. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { Dialog } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    /** Fills most of the window, and lies beneath the small ones. */
    large?: boolean;
    onclose: () => void;
    /** Follows the title. */
    header?: Snippet;
    children: Snippet;
  }

  const { title, large = false, onclose, header, children }: Props = $props();
  let element = $state<HTMLElement | null>(null);

  function onOpenAutoFocus(event: Event): void {
    event.preventDefault();
    takeFocus();
  }

  function takeFocus(): void {
    const first = element?.querySelector<HTMLElement>('[data-first]') ?? element;
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
  }
</script>

<!-- It cannot have the focus until full screen has ended. -->
<svelte:document onfullscreenchange={takeFocus} />

<Dialog.Root open onOpenChange={onclose}>
  <Dialog.Portal>
    <div class="layer" class:large>
      <Dialog.Content bind:ref={element} {onOpenAutoFocus} interactOutsideBehavior="ignore">
        <div class="head">
          <Dialog.Title class="one-line">{title}</Dialog.Title>
          {@render header?.()}
          <Button icon={X} look="quiet" label="Close" onclick={onclose} />
        </div>
        {@render children()}
      </Dialog.Content>
    </div>
  </Dialog.Portal>
</Dialog.Root>

<style>
  .layer {
    position: fixed;
    z-index: 26;
    inset: 0;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    place-items: center;
    padding: 1rem;
    background: #000a;
    pointer-events: auto;
  }

  .layer > :global([role='dialog']) {
    display: flex;
    flex-direction: column;
    gap: 0.7rem;
    width: min(100%, 29rem);
    max-height: 100%;
    padding: 0.7rem 1.1rem 1.1rem;
    overflow-y: auto;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    outline: none;
    background: var(--panel);
    box-shadow: var(--shadow);
  }

  .large {
    z-index: 25;
  }

  .large > :global([role='dialog']) {
    width: min(100%, 76rem);
    height: min(100%, 46rem);
  }

  .head {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    margin-right: -0.45rem;
  }

  .head :global([role='heading']) {
    margin-right: auto;
    font-size: 1.05rem;
    font-weight: 650;
  }
</style>
