<!-- @component Says what matters most about the //e just now, at the foot of its screen. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import { useCommands } from '../commands/commands.svelte.ts';
  import Button from '../controls/Button.svelte';
  import ProgressBar from '../controls/ProgressBar.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { useKeyboard } from '../input/keyboard.svelte.ts';
  import { hasDisk } from '../media/bays.ts';
  import Download from '../welcome/Download.svelte';
  import Welcome from '../welcome/Welcome.svelte';

  const bench = useBench();
  const keyboard = useKeyboard();
  const commands = useCommands();
  const { tool } = commands.choices;

  const status = $derived(bench.status);
  const firstLaunch = $derived(
    bench.preferences.loaded &&
      !commands.choices.welcomed.value &&
      status &&
      !hasDisk(status) &&
      !keyboard.used &&
      !commands.isOn('rewind'),
  );

  $effect(() => {
    const { welcomed } = commands.choices;
    if (keyboard.used && !welcomed.value) welcomed.value = true;
  });
</script>

{#if commands.selection}
  <div class="card corner">
    <Button icon={Copy} text="Copy" look="primary" onclick={() => commands.run('copy-screen')} />
  </div>
{:else if commands.welcoming || (firstLaunch && !tool.value && !status?.a2osx && !status?.paused)}
  <div class="card"><Welcome /></div>
{:else if status?.a2osx}
  <div class="card"><Download download={status.a2osx} /></div>
{:else if status?.paused && tool.value !== 'debugger'}
  <div class="card">
    <p><strong>Paused</strong>Both machines are waiting.</p>
    <Button icon={Play} text="Carry on" look="primary" onclick={() => commands.run('pause')} />
  </div>
{:else if status?.pasting}
  <div class="card corner">
    <p>
      Pasting: {(status.pasting.total - status.pasting.done).toLocaleString('en-GB')} to go
      <ProgressBar label="Pasting" progress={status.pasting} />
    </p>
    <Button
      icon={Square}
      text="Stop"
      title="Escape stops it too"
      onclick={() => commands.run('stop-paste')}
    />
  </div>
{/if}

<style>
  .card {
    position: absolute;
    z-index: 13;
    inset: auto 1rem 1.5rem;
    display: flex;
    align-items: center;
    gap: 1.5rem;
    width: fit-content;
    margin: auto;
    padding: 0.9rem 1.1rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--panel);
    color: var(--text-soft);
    font-size: 0.88rem;
    line-height: 1.5;
  }

  .corner {
    inset: 1rem 1rem auto auto;
    gap: 0.8rem;
    padding: 0.45rem 0.6rem;
    font-variant-numeric: tabular-nums;
  }

  .card :global(strong) {
    display: block;
    color: var(--text);
    font-size: 1rem;
    font-weight: 600;
  }
</style>
