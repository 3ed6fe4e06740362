<script lang="ts">
  import { onMount } from 'svelte';
  import { Commands, provideCommands } from './commands/commands.svelte.ts';
  import Dialogs from './commands/Dialogs.svelte';
  import Shortcuts from './commands/Shortcuts.svelte';
  import FilesPanel from './files/FilesPanel.svelte';
  import { BenchClient, provideBench } from './host/client.svelte.ts';
  import type { Transport } from './host/transport.ts';
  import { focusScreen } from './input/focus.ts';
  import { AppleKeyboard, provideKeyboard } from './input/keyboard.svelte.ts';
  import Apple from './panels/Apple.svelte';
  import Chad from './chad/Chad.svelte';
  import DropAnywhere from './panels/DropAnywhere.svelte';
  import Lcd from './panels/Lcd.svelte';
  import LinkDown from './panels/LinkDown.svelte';
  import Media from './media/Media.svelte';
  import Notices from './panels/Notices.svelte';
  import Paddles from './panels/Paddles.svelte';
  import Question from './panels/Question.svelte';
  import Serial from './panels/Serial.svelte';
  import Tool from './tools/Tool.svelte';
  import Toolbar from './panels/Toolbar.svelte';

  const { transport }: { transport: Transport } = $props();

  // svelte-ignore state_referenced_locally
  const bench = provideBench(new BenchClient(transport));
  const keyboard = provideKeyboard(new AppleKeyboard((command) => bench.send(command)));
  const { choices } = provideCommands(new Commands(bench, keyboard));

  let followMouse = $state(false);
  const showKeyboard = $derived(choices.showKeyboard.value);
  const tool = $derived(choices.tool.value);
  const linked = $derived(bench.link === 'open' || bench.link === 'connecting');

  onMount(() => {
    bench.connect();
    focusScreen();
  });
</script>

<div class="desk" inert={!linked}>
  <Toolbar />
  <main class:withTool={tool} class:showKeyboard>
    <div class="left">
      <Media />
      <Paddles bind:followMouse />
    </div>
    <div class="centre"><Apple {followMouse} showKeyboard={showKeyboard && !tool} /></div>
    <div class="right">
      <Lcd />
      <Serial><Chad /></Serial>
    </div>
    {#if tool}<div class="tool">
        {#key tool}<Tool {tool} />{/key}
      </div>{/if}
  </main>
</div>
{#if bench.browsing}<FilesPanel bay={bench.browsing} />{/if}
<Dialogs />
<Shortcuts />
<Question />
<Notices />
<DropAnywhere />
<LinkDown />

<style>
  .desk {
    min-height: 100dvh;
    padding: 0 var(--gap) var(--gap);
    background: radial-gradient(ellipse at 48% 35%, var(--desk-glow), var(--desk) 70%);
  }

  main {
    --height: calc(100dvh - var(--bar-height) - var(--gap));
    /* The width at which the //e just fills the height. */
    --apple-width: calc((var(--height) - 3rem) * 1.31);
    display: grid;
    gap: var(--gap);
  }

  .showKeyboard {
    --apple-width: calc((var(--height) - 3.3rem) * 1.02);
  }

  main > div {
    display: grid;
    gap: var(--gap);
    min-width: 0;
    min-height: 0;
  }

  @media (width >= 1100px) and (height >= 600px) {
    main {
      grid-template: var(--height) / minmax(17rem, 3fr) min(var(--apple-width), 100vw - 43rem) minmax(
          23rem,
          5fr
        );
    }

    .left {
      grid-template-rows: minmax(0, 1fr) auto;
    }

    .right {
      /* The LCD has at least one pixel for each dot wherever there is room. */
      grid-template-rows: max(48%, min(324px + 1.2rem, 100% - 16rem)) minmax(0, 1fr);
    }
  }

  @media (width < 1100px) or (height < 600px) {
    .centre {
      order: -1;
      justify-self: center;
      width: min(100%, max(var(--apple-width), 44rem));
    }

    .left,
    .right {
      grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr));
    }

    .right {
      grid-auto-rows: 25rem;
    }
  }

  @media (width >= 900px) and (height >= 520px) {
    main.withTool {
      --screen-width: (var(--height) * 0.6 - 2rem) * 1.31;
      --side-width: max(min(42vw, var(--screen-width)), min(34rem, 45vw));
      grid-template: 'centre tool' minmax(0, 3fr) 'right tool' minmax(0, 2fr) / var(--side-width) minmax(
          0,
          1fr
        );
      height: var(--height);
    }

    .withTool .left {
      display: none;
    }

    .withTool .centre {
      grid-area: centre;
      justify-self: center;
      width: min(100%, var(--screen-width));
    }

    .withTool .right {
      grid-area: right;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 2fr);
    }

    .tool {
      grid-area: tool;
    }
  }

  /* The tool comes between the two machines, and starts within sight. */
  @media (width < 900px) or (height < 520px) {
    .withTool .centre {
      width: min(100%, max(26rem, 50dvh));
    }

    .tool {
      order: -1;
      height: clamp(30rem, 60dvh, 44rem);
    }

    .withTool .left {
      order: 1;
    }
  }
</style>
