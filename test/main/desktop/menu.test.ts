import { expect, test } from 'vitest';
import { COMMANDS } from '../../../core/view/commands.ts';
import { menuTemplate, showState } from '../../../main/desktop/menu-template.ts';

interface Item {
  id?: string;
  type: 'normal' | 'checkbox' | 'radio';
  role?: string;
  accelerator?: string;
  click?(): void;
}

test.each([
  [false, 'F3', []],
  [true, 'Command+O', ['close', 'undo', 'redo', 'cut', 'copy', 'paste', 'selectAll']],
])('the template sends every command (on a Mac: %s)', (onMac, opens, roles) => {
  const sent: string[] = [];
  const items = menuTemplate((id) => sent.push(id), onMac).flatMap(
    ({ submenu }) => (submenu ?? []) as Item[],
  );
  for (const item of items) item.click?.();
  expect(sent).toEqual(COMMANDS.map(({ id }) => id));
  expect(items[0].accelerator).toBe(opens);
  expect(items.flatMap(({ role }) => role ?? [])).toEqual(roles);
});

test('items are ticked and greyed as the page says', () => {
  const ticked = new Set<string | undefined>(['mute']);
  const items = menuTemplate(() => undefined, false)
    .flatMap(({ submenu }) => submenu as Item[])
    .map(({ id, type }) => ({
      id,
      type,
      enabled: true,
      // As in Electron, any assignment ticks a radio item.
      set checked(on: boolean) {
        if (on || type === 'radio') ticked.add(id);
        else ticked.delete(id);
      },
    }));
  showState((id) => items.find((item) => item.id === id)!, {
    on: ['pause', 'monitor-green'],
    possible: ['open'],
  });
  expect([...ticked]).toEqual(['pause', 'monitor-green']);
  expect(items.filter(({ id, enabled }) => id && enabled).map(({ id }) => id)).toEqual(['open']);
});
