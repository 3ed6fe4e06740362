/** Text that the host has yet to confirm, kept in the browser in case the page or the link goes first. */
import * as v from 'valibot';
import type { Source } from '../../core/code-protocol.ts';

const KEY = 'windfall.code.draft.1';
const SOURCE = v.object({ name: v.string(), text: v.string(), revision: v.string() });

export function keepDraft(draft: Source | undefined): void {
  try {
    if (draft) localStorage.setItem(KEY, JSON.stringify(draft));
    else localStorage.removeItem(KEY);
  } catch {
    // Storage may be full or forbidden. The text is still on its way to the host.
  }
}

export function keptDraft(): Source | undefined {
  try {
    return v.parse(SOURCE, JSON.parse(localStorage.getItem(KEY) ?? ''));
  } catch {
    return undefined;
  }
}
