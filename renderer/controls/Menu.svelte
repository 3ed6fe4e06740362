<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import { focusScreen } from '../input/focus.ts';
  import MenuBox from './MenuBox.svelte';

  interface Props {
    label: string;
    /** Classes for the button, beside `button`. */
    look?: string;
    trigger: Snippet;
    children: Snippet;
  }

  const { label, look, trigger, children }: Props = $props();

  let byPointer = false;
  let typingIn: Element | null = null;

  function rememberFocus(): void {
    byPointer = true;
    typingIn = document.activeElement;
  }

  /** After a choice with the mouse, typing carries on where it was. */
  function restoreFocus(event: Event): void {
    if (!byPointer) return;
    event.preventDefault();
    if (document.querySelector('[role="dialog"]')) return;
    if (typingIn instanceof HTMLTextAreaElement) typingIn.focus();
    else focusScreen();
  }
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger
    class={['button', look]}
    aria-label={label}
    title={label}
    onpointerdown={rememberFocus}
    onkeydown={() => (byPointer = false)}
  >
    {@render trigger()}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      align="start"
      sideOffset={4}
      collisionPadding={8}
      preventScroll={false}
      onCloseAutoFocus={restoreFocus}
    >
      {#snippet child(parts)}<MenuBox {label} {parts} {children} />{/snippet}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
