import { createContext } from 'svelte';

export type ToolName = 'debugger' | 'code';

/** Which tool lies beside the machines, in the place of the disks and the keyboard. */
export class Tools {
  open = $state<ToolName>();

  toggle(name: ToolName): void {
    this.open = this.open === name ? undefined : name;
  }
}

export const [useTools, provideTools] = createContext<Tools>();
