import { join } from 'node:path';
import { expect, it } from 'vitest';
import { buildChadFirmware, buildChadFont } from '../../../scripts/chad-firmware.ts';
import { workspace } from '../../support/command.ts';

const SOURCE = join(import.meta.dirname, '../../../roms/chad/firmware.f');

it('windfall chad builds the same image, given the cell size', () => {
  const { windfall, read } = workspace({ 'font.bin': buildChadFont() });
  expect(windfall('chad', 'include', SOURCE, 'bye').stderr).toContain('needs--cell-bits-32');
  expect(windfall('chad', '--cell-bits', '32', 'include', SOURCE, 'bye')).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(Buffer.compare(read('chad-firmware.bin'), buildChadFirmware())).toBe(0);
});
