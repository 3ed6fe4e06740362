import { expect, test } from 'vitest';
import { CELL_EARLY, FRAME_BYTES } from '../../../core/view/composite.ts';
import { columnsIn, placeAt, selectedText } from '../../../renderer/picture/selection.ts';

const LINES = ['', 'FIRST LINE', 'SECOND', 'THIRD LINE', ''];

test('a drag in either direction selects the same text, and none selects it all', () => {
  const [from, to] = [placeAt(6 / 40, 1.5 / 24, 40), placeAt(4.8 / 40, 3.5 / 24, 40)];
  expect(selectedText(LINES, { from, to, columns: 40 })).toBe('LINE\nSECOND\nTHIRD');
  expect(selectedText(LINES, { from: to, to: from, columns: 40 })).toBe('LINE\nSECOND\nTHIRD');
  expect(selectedText(LINES)).toBe('FIRST LINE\nSECOND\nTHIRD LINE');
});

test('the picture says how many columns it has, and a drag stops at its edge', () => {
  const eighty = new Uint8Array(new Uint16Array(FRAME_BYTES / 2).fill(CELL_EARLY).buffer);
  expect([new Uint8Array(FRAME_BYTES), eighty].map(columnsIn)).toEqual([40, 80]);
  expect(placeAt(1.5, 2, 80)).toEqual({ row: 23, column: 80 });
});
