import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS } from './choices';
import type { DesktopBridge } from './contract';

const bridge: DesktopBridge = {
  request: (name, input) => ipcRenderer.invoke(CHANNELS.request, name, input),
  onEvent: (listener) => {
    ipcRenderer.on(CHANNELS.event, (_, json) => listener(json));
  },
  desktop: {
    choosePath: (request) => ipcRenderer.invoke(CHANNELS.choosePath, request),
    // Older versions of Electron have `File.path` in place of `webUtils`.
    pathOf: (file) => webUtils?.getPathForFile(file) ?? (file as { path?: string }).path ?? '',
  },
};

contextBridge.exposeInMainWorld('warpbench', bridge);
