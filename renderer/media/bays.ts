import type { LucideIcon } from '@lucide/svelte';
import CardSim from '@lucide/svelte/icons/card-sim';
import HardDrive from '@lucide/svelte/icons/hard-drive';
import House from '@lucide/svelte/icons/house';
import Save from '@lucide/svelte/icons/save';
import type { BayId, Status } from '../../core/protocol.ts';

export interface Bay {
  id: BayId;
  name: string;
  icon: LucideIcon;
  /** What goes in it, shown while it is empty. */
  takes: string;
  /** The //e can start from it. */
  boots: boolean;
}

const FLOPPY_DRIVE = { icon: Save, takes: '5.25-inch: DSK, PO, NIB, WOZ', boots: true };
const BLOCK_DRIVE = { icon: HardDrive, takes: '3.5-inch or hard: PO, HDV, 2MG', boots: true };

/** The flash chip is not here: it belongs to chad's panel. */
export const BAYS: Bay[] = [
  { id: 's6d1', name: 'Slot 6, drive 1', ...FLOPPY_DRIVE },
  { id: 's6d2', name: 'Slot 6, drive 2', ...FLOPPY_DRIVE },
  { id: 's7d1', name: 'Slot 7, drive 1', ...BLOCK_DRIVE },
  { id: 's7d2', name: 'Slot 7, drive 2', ...BLOCK_DRIVE },
  { id: 'sd', name: 'SD card', icon: CardSim, takes: 'For both machines', boots: false },
];

/** The built-in system's volume, which is never ejected. */
export const HOME = { id: 'home', name: 'Home volume', icon: House } as const;

export function hasDisk(status: Status): boolean {
  return BAYS.some((bay) => bay.boots && status.bays[bay.id]);
}
