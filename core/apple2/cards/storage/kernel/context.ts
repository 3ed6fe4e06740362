import type { Dma } from '../dma.ts';
import type { GlobalPage } from './global-page.ts';
import type { Place, Volumes } from './volumes.ts';

export interface OpenFile {
  fullPath: string;
  mark: number;
  /** Of these, only the bits for reading and writing. */
  access: number;
  /** The caller's 1K for ProDOS's own use, which this kernel only reserves; or 0 for none. */
  buffer: number;
  level: number;
  newlineMask: number;
  newline: number;
}

/** What the calls work on. */
export interface Context {
  readonly dma: Dma;
  readonly page: GlobalPage;
  readonly volumes: Volumes;
  /** By reference number, less one. */
  readonly files: (OpenFile | null)[];
  /** Like `volumes.locate`, and notes the unit in the global page. */
  locate(path: string): Place;
}
