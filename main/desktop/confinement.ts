import { protocol, type WebContents } from 'electron';
import { join } from 'node:path';
import { loadPages } from '../serve/pages';

/** What the page may reach. docs/security.md follows Electron's checklist. */

const SCHEME = 'warpbench';
const ORIGIN = `${SCHEME}://app/`;

/** A page from `file://` could read every file of the user's. */
export const START_PAGE = `${ORIGIN}index.html`;

/** Electron takes this only before the app is ready. */
export function registerScheme(): void {
  const privileges = { standard: true, secure: true };
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }]);
}

/** Gives the page its own files, and nothing else. */
export function confine(contents: WebContents): void {
  const { session } = contents;
  const pages = loadPages(join(__dirname, '..', 'renderer'));
  session.protocol.handle(SCHEME, ({ url }) => {
    const page = url.startsWith(ORIGIN) && pages.get(url.slice(ORIGIN.length));
    if (!page) return new Response(null, { status: 404 });
    return new Response(page.content, { headers: { 'Content-Type': page.type } });
  });
  const urls = ['http', 'https', 'ws', 'wss'].map((scheme) => `${scheme}://*/*`);
  session.webRequest.onBeforeRequest({ urls }, (_, decide) => decide({ cancel: true }));
  // The spell checker would download its dictionaries.
  session.setSpellCheckerLanguages([]);
  session.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  session.setPermissionCheckHandler(() => false);
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-navigate', (event) => event.preventDefault());
}
