/** What the window asks about the plugins of the study that is shown. */

import * as z from 'zod';
import { fileHash, type PluginEntry, text } from './study';

export const PLUGIN_REQUESTS = {
  /** Runs the file, for which choosing it is the consent. */
  loadPlugin: z.object({ path: text }),
  pluginStates: z.object({}),
  pluginSource: z.object({ source: fileHash }),
  allowPlugin: z.object({ source: fileHash, allowed: z.boolean() }),
};

export interface PluginState {
  source: string;
  allowed: boolean;
  /** The file that it came from now holds something else. */
  changed: boolean;
}

export interface PluginOutputs {
  /** The study's plugins, with the file in place of any earlier version of it. */
  loadPlugin: PluginEntry[];
  pluginStates: PluginState[];
  pluginSource: string;
}
