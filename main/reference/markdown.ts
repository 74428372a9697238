/** What the generated pages of the manual are written with. */

import { markdown } from '../../benchmarks/markdown';

export const code = (text: string | number | boolean) => `\`${text}\``;

/** For a page that Prettier formats, which would otherwise lay the table out anew. */
export const fixedTable = (...parts: Parameters<typeof markdown>) =>
  `<!-- prettier-ignore -->\n${markdown(...parts)}`;
