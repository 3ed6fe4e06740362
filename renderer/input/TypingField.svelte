<!-- @component Has the focus for the //e. Dead keys and input methods compose their text only in a real field. -->
<script lang="ts">
  import { SCREEN_ID } from './focus.ts';
  import { useKeyboard } from './keyboard.svelte.ts';

  const keyboard = useKeyboard();

  function take({ currentTarget: field }: { currentTarget: HTMLTextAreaElement }): void {
    keyboard.typeComposed(field.value);
    field.value = '';
  }
</script>

<textarea
  id={SCREEN_ID}
  class="visually-hidden"
  aria-label="Apple //e. Shift+Tab leaves it."
  autocapitalize="off"
  autocomplete="off"
  spellcheck="false"
  oninput={(event) => (event as Partial<InputEvent>).isComposing || take(event)}
  oncompositionend={take}></textarea>
