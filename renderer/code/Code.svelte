<script lang="ts">
  import { EditorView } from '@codemirror/view';
  import Play from '@lucide/svelte/icons/play';
  import { onMount, untrack } from 'svelte';
  import type { Attachment } from 'svelte/attachments';
  import { languageOf, LANGUAGES } from '../../core/view/languages.ts';
  import { useCommands } from '../commands/commands.svelte.ts';
  import Button from '../controls/Button.svelte';
  import Panel from '../controls/Panel.svelte';
  import { useBench } from '../host/client.svelte.ts';
  import { focusScreen } from '../input/focus.ts';
  import { editorState, mark, reveal } from './editor.ts';
  import FileMenus from './FileMenus.svelte';
  import { highlighting } from './highlighting.ts';
  import { workspaceOf } from './workspace.svelte.ts';

  /** How much of chad's latest output is searched for an error. */
  const HEARD_LENGTH = 4096;
  const DRIVES = ['s6d1', 's6d2', 's7d1', 's7d2'] as const;

  const bench = useBench();
  const commands = useCommands();
  const workspace = workspaceOf(bench);
  const { saved, catalogue, problems } = $derived(workspace);
  const language = $derived(saved && languageOf(saved.name));
  const onChad = $derived(language === 'chad');

  let view = $state.raw<EditorView>();
  let heard = '';
  let mayRestart = false;

  onMount(() => {
    const decoder = new TextDecoder();
    const stopHearing = bench.on('serial', (bytes) => {
      heard = (heard + decoder.decode(bytes, { stream: true })).slice(-HEARD_LENGTH);
      if (onChad) workspace.hear(heard);
    });
    void workspace.start();
    return () => {
      stopHearing();
      void workspace.save();
    };
  });

  $effect(() => {
    const lines = bench.screen?.text ?? [];
    // The last line may be only half printed, so it is left without an end.
    untrack(() => language === 'forth' && workspace.hear(lines.join('\n').trimEnd()));
  });

  $effect(() => view && mark(view, problems));

  const editor: Attachment = (parent) => {
    const state = untrack(() =>
      editorState(workspace.text, catalogue ? highlighting(language, catalogue.keywords) : [], {
        edited: (text) => workspace.edit(text),
        tooLong: () => bench.notices.add('error', 'That would make the file longer than 1 MB.'),
      }),
    );
    const made = (view = new EditorView({ state, parent }));
    made.focus();
    return () => made.destroy();
  };

  /** Asks once, and only when the //e may be running something from the user's own disk. */
  async function confirmRestart(): Promise<boolean> {
    const { status } = bench;
    if (onChad || mayRestart || !status?.machines.apple2.on || !DRIVES.some((bay) => status.bays[bay]))
      return true;
    const text =
      'Running a program restarts the //e into its built-in system. Whatever is only in its memory is lost.';
    return (mayRestart =
      (await bench.questions.ask({ title: 'Restart the //e?', text, choices: ['Restart and run'] })) !==
      undefined);
  }

  async function run(): Promise<void> {
    if (!saved || !(await confirmRestart())) return;
    if (await workspace.run()) {
      heard = '';
      bench.send({ type: 'pause', paused: false });
      if (!onChad) focusScreen();
    } else if (view && problems.length > 0) reveal(view, problems[0]);
  }

  onMount(() =>
    commands.offer({
      'run-code': { run, isPossible: () => saved !== undefined },
      'save-code': { run: () => workspace.save(), isPossible: () => saved !== undefined },
    }),
  );

  /** Control is the guests' everywhere else, so the command list cannot have these. */
  function onkeydown(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey || !view?.hasFocus) return;
    if (event.key === 'Enter') void commands.run('run-code');
    else if (event.key === 's' && event.ctrlKey) void commands.run('save-code');
    else return;
    event.preventDefault();
  }

  const saveNow = (): unknown => workspace.unsaved && workspace.save();
</script>

<svelte:window {onkeydown} onblur={saveNow} onpagehide={saveNow} />

<Panel title="Code">
  {#snippet header()}
    <FileMenus {workspace} />
    <Button
      icon={Play}
      text="Run"
      look="primary"
      disabled={!saved}
      {...commands.button('run-code', `Run on ${onChad ? 'chad' : 'the //e'}`)}
    />
  {/snippet}
  {#if saved}
    {#key workspace.opened}<div class="editor" {@attach editor}></div>{/key}
  {:else}
    <p class="editor empty">Pick an example, or start a new program in ACOS, Forth or assembly.</p>
  {/if}
  <ul aria-label="Problems" aria-live="polite">
    {#each problems as problem, index (index)}
      <li>
        <button class={problem.severity} onclick={() => view && reveal(view, problem)}>
          Line {problem.line}: {problem.message}
        </button>
      </li>
    {/each}
  </ul>
  <p class="failure" role="alert">{workspace.failure}</p>
  {#if saved}
    <footer class="caption">
      <span>
        {language ? LANGUAGES[language].title : 'Plain text'} · F9 runs · Esc then Tab leaves the editor
      </span>
      <span class="one-line" title={catalogue?.folder}>{workspace.unsaved ? 'Not saved yet' : 'Saved'}</span>
    </footer>
  {/if}
</Panel>

<style>
  .editor {
    flex: 1;
    min-height: 0;
    overflow: hidden;
    border-radius: var(--radius-small);
    background: var(--well);
    user-select: text;
  }

  .empty {
    display: grid;
    place-items: center;
    color: var(--text-soft);
  }

  ul {
    flex: none;
    max-height: 7rem;
    overflow-y: auto;
    font-size: 0.86rem;
    list-style: none;
  }

  li button {
    padding: 0.3rem 0.25rem 0;
    color: var(--accent);
    text-align: left;
    overflow-wrap: anywhere;
  }

  li .error {
    color: var(--bad);
  }

  footer {
    display: flex;
    justify-content: space-between;
    gap: 1rem;
    padding: 0.45rem 0.25rem 0;
  }
</style>
