<!-- @component A serial terminal, on chad's line or the //e's. -->
<script lang="ts">
  import { FitAddon } from '@xterm/addon-fit';
  import { Terminal } from '@xterm/xterm';
  import '@xterm/xterm/css/xterm.css';
  import { onMount } from 'svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { belongsToHost } from '../input/key-codes.ts';
  import { LocalEcho } from './local-echo.ts';

  const { localEcho, line = 'serial' }: { localEcho: boolean; line?: 'serial' | 'apple-serial' } = $props();
  const bench = useBench();

  const echo = new LocalEcho();
  const terminal = new Terminal({ convertEol: true, scrollback: 5000, cursorInactiveStyle: 'none' });
  const fit = new FitAddon();
  let element: HTMLElement;

  export function focus(): void {
    terminal.focus();
  }

  function send(text: string): void {
    if (text) bench.send({ type: line, bytes: new TextEncoder().encode(text) });
  }

  function type(input: string): void {
    if (!localEcho) return send(input);
    const typed = echo.type(input);
    terminal.write(typed.show);
    send(typed.send);
  }

  /** xterm.js takes its looks as options, and not from the style sheet. */
  function restyle(): void {
    const { fontFamily, fontSize, color, backgroundColor, caretColor } = getComputedStyle(element);
    const theme = { foreground: color, background: backgroundColor, cursor: caretColor };
    terminal.options = { fontFamily, fontSize: Math.round(parseFloat(fontSize)), theme };
    fit.fit();
  }

  onMount(() => {
    terminal.loadAddon(fit);
    terminal.attachCustomKeyEventHandler((event) => !belongsToHost(event, navigator.platform));
    terminal.onData(type);
    terminal.open(element);
    const sizes = new ResizeObserver(restyle);
    sizes.observe(element);
    return () => {
      sizes.disconnect();
      terminal.dispose();
    };
  });

  $effect(() => bench.on(line, (bytes) => terminal.write(bytes)));
  $effect(() => bench.on('connected', () => terminal.reset()));
  $effect(() => {
    if (!localEcho) send(echo.flush());
  });
</script>

<div
  role="group"
  aria-label={line === 'serial' ? 'Serial terminal' : 'Terminal of the //e'}
  bind:this={element}
></div>

<style>
  div {
    position: absolute;
    inset: 0.4rem 0 0.2rem 0.5rem;
    overflow: hidden;
    background: var(--glass);
    caret-color: var(--accent);
    font: 0.8rem var(--mono);
    font-variant-ligatures: none;
  }
</style>
