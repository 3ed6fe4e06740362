<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { onMount } from 'svelte';
  import Button from '../controls/Button.svelte';
  import Modal from '../controls/Modal.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { chooseFiles } from '../input/files.ts';
  import { focusScreen } from '../input/focus.ts';
  import { importState } from './import.ts';
  import StateCard from './StateCard.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const bench = useBench();

  const disk = Object.entries(bench.status?.bays ?? {}).find(
    ([bay, image]) => image && /^s\d/.test(bay),
  )?.[1];
  let name = $state(disk?.name.replace(/(.)\.\w+$/, '$1') ?? 'State');
  const { states } = $derived(bench.kept);

  function save(event: SubmitEvent): void {
    event.preventDefault();
    bench.send({ type: 'save-state', name });
  }

  function load(name: string): void {
    bench.send({ type: 'load-state', name });
    onclose();
  }

  async function importFiles(): Promise<void> {
    for (const file of await chooseFiles(true)) await importState(bench, file);
  }

  onMount(() => {
    bench.send({ type: 'list-states' });
    return focusScreen;
  });
</script>

<Modal title="Saved states" large {onclose}>
  <form onsubmit={save}>
    <label class="field">
      Name<input data-first bind:value={name} required maxlength="60" spellcheck="false" />
    </label>
    <Button icon={Camera} text="Save state" look="primary" type="submit" />
    <Button icon={FolderOpen} text="Import…" onclick={importFiles} />
  </form>
  {#if states?.length === 0}
    <p>
      A state keeps both machines and their disks just as they are now, so that you can come back to them.
    </p>
  {:else}
    <ul>
      {#each states ?? [] as saved (saved.name)}
        <StateCard {saved} onload={() => load(saved.name)} />
      {/each}
    </ul>
  {/if}
</Modal>

<style>
  form {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0.5rem;
  }

  form > :global(.button) {
    height: 2.2rem;
  }

  form > :global(:last-child) {
    margin-left: auto;
  }

  label {
    flex: 0 1 20rem;
  }

  p {
    margin: auto;
    color: var(--text-soft);
    text-align: center;
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr));
    gap: var(--gap);
    padding: 3px;
    overflow-y: auto;
    list-style: none;
  }
</style>
