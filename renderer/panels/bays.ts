import type { LucideIcon } from '@lucide/svelte';
import CardSim from '@lucide/svelte/icons/card-sim';
import Cpu from '@lucide/svelte/icons/cpu';
import HardDrive from '@lucide/svelte/icons/hard-drive';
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

const SLOT_7_DRIVE = { icon: HardDrive, takes: 'PO, HDV or 2MG', boots: true };

export const BAYS: Bay[] = [
  { id: 's7d1', name: 'Slot 7, drive 1', ...SLOT_7_DRIVE },
  { id: 's7d2', name: 'Slot 7, drive 2', ...SLOT_7_DRIVE },
  { id: 'sd', name: 'SD card', icon: CardSim, takes: 'For both machines', boots: false },
  { id: 'flash', name: 'chad flash', icon: Cpu, takes: 'Starts chad', boots: false },
];

export function hasDisk(status: Status): boolean {
  return BAYS.some((bay) => bay.boots && status.bays[bay.id]);
}
