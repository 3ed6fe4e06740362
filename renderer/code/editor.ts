import { defaultKeymap, history, historyKeymap, indentLess, insertTab } from '@codemirror/commands';
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension, type Text } from '@codemirror/state';
import { drawSelection, EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import type { Problem } from '../../core/code-protocol.ts';
import { LONGEST_SOURCE } from '../../core/view/languages.ts';

const LOOK = EditorView.theme({
  '&': { height: '100%', fontSize: '0.88rem', background: 'var(--well)', color: 'var(--text)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', fontVariantLigatures: 'none', lineHeight: '1.5' },
  '.cm-gutters': { border: 'none', background: 'var(--well)', color: 'var(--text-soft)' },
  '.cm-cursor': { borderColor: 'var(--accent)' },
  '.cm-activeLine': { background: 'var(--line)' },
  '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground': {
    background: 'var(--line-strong)',
  },
  '.cm-panels, .cm-tooltip, .cm-button, .cm-textfield': {
    borderColor: 'var(--line-strong)',
    background: 'var(--raised)',
    color: 'var(--text)',
    fontSize: '0.82rem',
  },
});

export interface EditorListener {
  edited(text: string): void;
  tooLong(): void;
}

/** The panel has these keys, wherever its focus is. */
const PANEL_KEYS = ['Mod-Enter'];

export function editorState(text: string, language: Extension, listener: EditorListener): EditorState {
  const keys = [...defaultKeymap, ...historyKeymap, ...searchKeymap].filter(
    ({ key }) => !PANEL_KEYS.includes(key ?? ''),
  );
  return EditorState.create({
    doc: text,
    extensions: [
      [lineNumbers(), lintGutter(), history(), drawSelection(), highlightActiveLine(), search({ top: true })],
      keymap.of([...keys, { key: 'Tab', run: insertTab, shift: indentLess }]),
      EditorState.tabSize.of(8),
      EditorView.contentAttributes.of({ 'aria-label': 'Source code' }),
      EditorState.changeFilter.of(({ newDoc }) => {
        if (newDoc.length > LONGEST_SOURCE) listener.tooLong();
        return newDoc.length <= LONGEST_SOURCE;
      }),
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && listener.edited(state.doc.toString()),
      ),
      [LOOK, language],
    ],
  });
}

/** The word at the problem's column, or the one that it names, or else the whole line. */
function rangeOf(doc: Text, { line, column, word }: Problem): { from: number; to: number } {
  const { from, to, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  const named = [...text.matchAll(/\S+/g)].find(([each]) => each.toLowerCase() === word?.toLowerCase());
  if (named) return { from: from + named.index, to: from + named.index + named[0].length };
  if (column === undefined || column > text.length) return { from, to };
  const length = /^[\w@.$]+/.exec(text.slice(column - 1))?.[0].length ?? 1;
  return { from: from + column - 1, to: from + column - 1 + length };
}

export function mark(view: EditorView, problems: Problem[]): void {
  const marks = problems.map((problem): Diagnostic => ({
    ...rangeOf(view.state.doc, problem),
    severity: problem.severity,
    message: problem.message,
  }));
  view.dispatch(setDiagnostics(view.state, marks));
}

export function reveal(view: EditorView, problem: Problem): void {
  view.dispatch({ selection: { anchor: rangeOf(view.state.doc, problem).from }, scrollIntoView: true });
  view.focus();
}
