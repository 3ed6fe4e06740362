/** Keeps the window where the user left it. */
import { screen, type BrowserWindow, type Rectangle, type Size } from 'electron';
import type { Settings } from '../host/settings/settings.ts';

const USUAL_SIZE = { width: 1440, height: 900 };

const fitted = (size: Size, area: Size): Size => ({
  width: Math.min(size.width, area.width),
  height: Math.min(size.height, area.height),
});

/** A place on a display that has since been unplugged is forgotten. */
export function startingBounds({ window: saved }: Settings): Partial<Rectangle> {
  if (!saved) return fitted(USUAL_SIZE, screen.getPrimaryDisplay().workArea);
  const { x, y, width, height } = saved;
  const area = screen.getDisplayMatching({ x, y, width, height }).workArea;
  const inReach = x < area.x + area.width && x + width > area.x && y >= area.y && y < area.y + area.height;
  return inReach ? { x, y, width, height } : fitted(saved, area);
}

export function keepBounds(window: BrowserWindow, settings: Settings): void {
  if (settings.window?.maximized) window.maximize();
  window.on(
    'close',
    () => (settings.window = { ...window.getNormalBounds(), maximized: window.isMaximized() }),
  );
}
