import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './theme.css';
import { mount } from 'svelte';
import type { DesktopBridge } from '../core/protocol.ts';
import App from './App.svelte';
import { browserTransport } from './host/browser-transport.ts';
import { desktopTransport } from './host/desktop-transport.ts';

declare global {
  interface Window {
    windfall?: DesktopBridge<File>;
  }
}

const transport = window.windfall ? desktopTransport(window.windfall) : browserTransport();

// The terminal measures its characters once, so its font must be there first.
void document.fonts
  .load('1em "JetBrains Mono Variable"')
  .finally(() => mount(App, { target: document.body, props: { transport } }));
