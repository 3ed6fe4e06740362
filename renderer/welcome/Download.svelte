<!-- @component Follows the download of A2osX, and says how to do without it if it fails. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import X from '@lucide/svelte/icons/x';
  import type { DownloadStatus } from '../../core/protocol.ts';
  import { A2OSX } from '../../core/view/a2osx.ts';
  import { useCommands } from '../commands/commands.svelte.ts';
  import Button from '../controls/Button.svelte';
  import ProgressBar from '../controls/ProgressBar.svelte';
  import { useBench } from '../host/client.svelte.ts';

  const { download }: { download: DownloadStatus } = $props();
  const bench = useBench();
  const commands = useCommands();

  const cancel = (): void => bench.send({ type: 'cancel-a2osx' });

  function openByHand(): void {
    cancel();
    void commands.run('open');
  }
</script>

{#if download.failure}
  <div role="alert">
    <p><strong>Windfall could not get A2osX</strong>The reason: {download.failure}.</p>
    <p>To load it by hand, save this file on any computer that is online, then drop it on this window:</p>
    <input
      readonly
      aria-label="Address of A2osX"
      value={A2OSX.address}
      onfocus={(event) => event.currentTarget.select()}
    />
    <footer>
      <Button icon={X} text="Close" onclick={cancel} />
      <Button icon={FolderOpen} text="Open the file…" onclick={openByHand} />
      <Button
        icon={RefreshCw}
        text="Try again"
        look="primary"
        onclick={() => bench.send({ type: 'get-a2osx' })}
      />
    </footer>
  </div>
{:else}
  <p>
    <strong>Getting A2osX</strong>
    {Math.floor(download.done / 1024)}K of {download.total / 1024}K
    <ProgressBar label="Getting A2osX" progress={download} />
  </p>
  <Button icon={X} text="Cancel" onclick={cancel} />
{/if}

<style>
  div {
    display: grid;
    gap: 0.6rem;
  }

  input {
    padding: 0.4rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-small);
    background: var(--well);
    color: var(--text);
    font: 0.78rem var(--mono);
  }

  footer {
    display: flex;
    justify-content: end;
    gap: 0.5rem;
  }
</style>
