import { expect, test } from 'vitest';
import { LocalEcho } from '../../../renderer/chad/local-echo.ts';

test('a line is edited here, and sent on Enter', () => {
  const echo = new LocalEcho();
  expect(echo.type('\x7fab\x7f')).toEqual({ show: 'ab\b \b', send: '' });
  expect(echo.type('\x1b[A')).toEqual({ show: '', send: '' });
  expect(echo.type('c\rd')).toEqual({ show: 'c\r\nd', send: 'ac\r' });
  expect(echo.flush()).toBe('d');
});

test('a control character goes at once', () => {
  expect(new LocalEcho().type('a\x03')).toEqual({ show: 'a', send: '\x03' });
});
