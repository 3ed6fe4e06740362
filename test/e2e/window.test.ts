/** All the specs run from this one file, so that they share a browser. */
import { afterAll, describe } from 'vitest';
import { DRIVERS } from './drivers.ts';

afterAll(() => Promise.all(DRIVERS.map((driver) => driver.close?.())));

describe('the //e', () => import('./specs/apple.ts'));
describe('input', () => import('./specs/input.ts'));
describe('first launch and finish', () => import('./specs/finish.ts'));
describe('access', () => import('./specs/access.ts'));
describe('the page', () => import('./specs/page.ts'));
describe('disks and cards', () => import('./specs/media.ts'));
describe('the Files panel', () => import('./specs/files.ts'));
describe('the debugger', () => import('./specs/debugger.ts'));
describe('the code panel', () => import('./specs/code.ts'));
describe('chad', () => import('./specs/chad.ts'));
describe('the slots', () => import('./specs/slots.ts'));
describe('states, rewind and settings', () => import('./specs/states.ts'));
