<!-- @component Three things to try first. It takes no keys, so the user can just start typing instead. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Gamepad2 from '@lucide/svelte/icons/gamepad-2';
  import SquareTerminal from '@lucide/svelte/icons/square-terminal';
  import X from '@lucide/svelte/icons/x';
  import { useCommands } from '../commands/commands.svelte.ts';
  import Button from '../controls/Button.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { focusScreen } from '../input/focus.ts';
  import { getA2osx, playGame, tryShell } from './invitations.ts';

  const bench = useBench();
  const commands = useCommands();

  const INVITATIONS = [
    {
      icon: Gamepad2,
      title: 'Play the LCD game',
      text: 'Pong, in Forth, on the chad computer.',
      accept: () => (commands.pointingAtLcd = playGame(bench)),
    },
    {
      icon: SquareTerminal,
      title: 'Try the shell',
      text: 'Files, tasks and Forth, built into the //e.',
      accept: () => tryShell(bench),
    },
    {
      icon: Download,
      title: 'Get A2osX',
      text: 'Downloads 800K from GitHub. Free software, under the GPL-2.',
      accept: () => getA2osx(bench),
    },
  ];

  function close(): void {
    commands.choices.welcomed.value = true;
    commands.welcoming = false;
    focusScreen();
  }
</script>

<div role="group" aria-label="Welcome">
  <header>
    <p><strong>Welcome to Windfall</strong>Pick one, drop a disk image anywhere, or just start typing.</p>
    <Button icon={X} look="quiet" label="Close the welcome" onclick={close} />
  </header>
  {#each INVITATIONS as { icon: Icon, title, text, accept } (title)}
    <button
      onclick={() => {
        close();
        void accept();
      }}
    >
      <b><Icon />{title}</b>
      {text}
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 0.7rem 0.5rem;
  }

  header {
    display: flex;
    grid-column: 1 / -1;
    justify-content: space-between;
  }

  button {
    display: grid;
    align-content: start;
    gap: 0.25rem;
    padding: 0.7rem;
    border-radius: var(--radius-small);
    background: var(--raised);
    font-size: 0.8rem;
    line-height: 1.35;
    text-align: left;
  }

  button:hover {
    background: var(--raised-hover);
    color: var(--text);
  }

  b {
    display: flex;
    align-items: center;
    gap: 0.4em;
    color: var(--accent);
    font-size: 0.9rem;
    font-weight: 600;
  }
</style>
