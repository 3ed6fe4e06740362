<!-- @component chad's flash chip: the image on it, and its key. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Cpu from '@lucide/svelte/icons/cpu';
  import Eject from '@lucide/svelte/icons/eject';
  import KeyRound from '@lucide/svelte/icons/key-round';
  import { DropdownMenu } from 'bits-ui';
  import Item from '../controls/Item.svelte';
  import Menu from '../controls/Menu.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { eject } from '../media/actions.ts';
  import ImageItems from '../media/ImageItems.svelte';

  const bench = useBench();

  const image = $derived(bench.status?.bays.flash);
  const chad = $derived(bench.status?.chad);

  async function setKey(): Promise<void> {
    const answer = await bench.questions.ask({
      title: 'Flash key',
      text: 'chad decrypts flash images with this key. Leave it empty to try 0 and then 1.',
      field: {
        label: 'Key',
        value: chad?.chosenKey ?? '',
        pattern: '\\s*(\\d{0,40}|(0[xX]|\\$)[\\da-fA-F]{1,40})\\s*',
        hint: 'A decimal number, or hexadecimal after 0x or $',
      },
      choices: ['Set key'],
    });
    if (answer) bench.send({ type: 'flash-key', key: answer.value.trim().replace('$', '0x') });
  }
</script>

<div>
  <Menu label="Flash: {image?.name ?? 'no image'}" look="quiet">
    {#snippet trigger()}<Cpu /><span class="one-line">{image?.name ?? 'Flash'}</span><ChevronDown />{/snippet}
    {#if image && chad}<p class="caption">{chad.cellBits}-bit cells · key {chad.key}</p>{/if}
    <ImageItems bay="flash" />
    <DropdownMenu.Separator />
    <Item icon={KeyRound} text="Set the key…" onSelect={setKey} />
    {#if image && (!image.builtIn || image.unsaved)}<Item
        icon={Eject}
        text="Go back to Windfall's Forth"
        onSelect={() => eject(bench, 'flash', image)}
      />{/if}
  </Menu>
</div>

<style>
  div {
    display: flex;
    flex: 1;
    min-width: 0;
  }

  div > :global(.button) {
    flex: initial;
    padding: 0 0.4em;
  }
</style>
