<!-- @component Says what is wrong with a bay's image, if anything is, and offers the ways out. -->
<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import Save from '@lucide/svelte/icons/save';
  import type { BayId } from '../../core/protocol.ts';
  import Button from '../controls/Button.svelte';
  import Warning from '../controls/Warning.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { saveAs, saveLabel } from './actions.ts';

  const { bay }: { bay: BayId } = $props();
  const bench = useBench();

  const image = $derived(bench.status?.bays[bay]);
  const sentence = (clause: string): string => `${clause[0].toUpperCase()}${clause.slice(1)}.`;
</script>

{#if image?.trouble}
  <Warning text="{sentence(image.trouble)}{image.unsaved ? ' Your changes are only in memory.' : ''}">
    <Button
      icon={Save}
      text={saveLabel(image)}
      look="primary"
      onclick={() => saveAs(bench, bay, image.copyName)}
    />
    <Button
      icon={RefreshCw}
      text="Reload"
      title="Opens the file as it now is. Any unsaved changes are first copied to your library."
      onclick={() => bench.send({ type: 'reload', bay })}
    />
  </Warning>
{:else if image?.lockedUntilRestart}
  <Warning
    text="You changed this disk while the //e was using it. To keep its files safe, the //e cannot write to it until it restarts."
  >
    <Button
      icon={RotateCcw}
      text="Restart the //e"
      onclick={() => bench.send({ type: 'power', machine: 'apple2', on: true })}
    />
  </Warning>
{/if}
