import { expect, test } from 'vitest';
import { COMMANDS } from '../../../core/view/commands.ts';
import { menuTemplate } from '../../../main/desktop/menu-template.ts';

interface Item {
  role?: string;
  accelerator?: string;
  click?(): void;
}

test.each([
  [false, 'F3', []],
  [true, 'Command+O', ['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll']],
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
