<script lang="ts">
  import Form from '../controls/Form.svelte';
  import Modal from '../controls/Modal.svelte';
  import { useBench } from '../host/client.svelte.ts';

  const { questions } = useBench();

  let value = $derived(questions.current?.field?.value ?? '');
  const cancel = (): void => questions.answer();
</script>

{#each questions.current ? [questions.current] : [] as question (question)}
  {@const { title, text, field, choices, danger } = question}
  <Modal {title} onclose={cancel}>
    <Form {choices} {danger} onchoose={(choice) => questions.answer({ choice, value })} oncancel={cancel}>
      {#if text}<p>{text}</p>{/if}
      {#if field}
        <label class="field">
          {field.label}
          <input
            data-first
            bind:value
            required={!field.pattern}
            pattern={field.pattern}
            title={field.hint}
            spellcheck="false"
          />
        </label>
      {/if}
    </Form>
  </Modal>
{/each}
