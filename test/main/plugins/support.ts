import { readFileSync } from 'node:fs';

/** The code that the tutorial shows. */
export const TUTORIAL = /```ts\n(.*?)```/s.exec(readFileSync('docs/plugins.md', 'utf8'))[1];

/** The tutorial's plugin, made to leave a file whenever it is run. */
export const tattling = (path) =>
  `${TUTORIAL}\nconst fs = process.getBuiltinModule?.('fs') ?? process.mainModule.require('fs');
fs.writeFileSync(${JSON.stringify(path)}, '');\n`;
