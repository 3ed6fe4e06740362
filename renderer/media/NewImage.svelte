<script lang="ts">
  import Form from '../controls/Form.svelte';
  import Modal from '../controls/Modal.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { BAYS } from './bays.ts';
  import { bayFor, CARDS, DISKS, fileNameFor, LABEL_RULES } from './new-images.ts';

  const { what, onclose }: { what: 'disk' | 'SD card'; onclose: () => void } = $props();
  const bench = useBench();

  const blanks = $derived(what === 'disk' ? DISKS : CARDS);
  let blank = $derived(blanks[0]);
  const rule = $derived(LABEL_RULES[blank.image.system]);
  let label = $derived(rule.usual);
  const bay = $derived(bayFor(blank, bench.status));
  const place = $derived(bay === 'sd' ? 'the socket' : BAYS.find(({ id }) => id === bay)?.name.toLowerCase());
  const displaced = $derived(bench.status?.bays[bay]?.name);
  let busy = $state(false);
  let failure = $state('');

  async function create(): Promise<void> {
    const image = { ...blank.image, label };
    const name = fileNameFor(image);
    busy = true;
    try {
      const path = await (bench.transport.chooseSavePath?.(name) ?? name.replace(/[/\\]/g, '_'));
      if (!path) return;
      await bench.request({ ask: 'new-image', bay, path, image });
      onclose();
    } catch (error) {
      failure = (error as Error).message;
    } finally {
      busy = false;
    }
  }
</script>

<Modal title="New {what}" {onclose}>
  <Form choices={['Create']} {busy} onchoose={create} oncancel={onclose}>
    <label class="field">
      {what === 'disk' ? 'Kind' : 'Size'}
      <select data-first bind:value={blank}>
        {#each blanks as each (each.text)}<option value={each}>{each.text}</option>{/each}
      </select>
    </label>
    <label class="field">
      {rule.name}
      <input bind:value={label} required pattern={rule.pattern} title={rule.hint} spellcheck="false" />
    </label>
    <p>
      It is formatted, {bench.transport.chooseSavePath ? '' : 'kept in your library'} and put in
      {place}{displaced ? `, in place of ${displaced}` : ''}.
      {what === 'disk'
        ? 'It holds no system to boot.'
        : 'On most computers its file takes only the room in use.'}
    </p>
    {#if failure}<p class="failure" role="alert">{failure}</p>{/if}
  </Form>
</Modal>
