import hljs from 'highlight.js/lib/core';
import cpp from 'highlight.js/lib/languages/cpp';

export interface Token {
  text: string;
  /** highlight.js's name for it, such as `keyword`. */
  scope?: string;
}

hljs.registerLanguage('cuda', cpp);
hljs.registerLanguage('ptx', () => ({
  contains: [
    { scope: 'meta', begin: /@!?[%\w$]+/ },
    { scope: 'keyword', begin: /(?<=^|^@\S+\s+)[a-z][a-z\d_]*/ },
    { scope: 'type', begin: /\.[\w:]+/ },
    { begin: /[%$a-zA-Z_][\w$.]*/ },
    { scope: 'number', begin: /\d[\w.]*/ },
  ],
}));

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'" };

/** By line. Its markup is turned back into text, so that no source is ever put in the page as HTML. */
export function highlight(source: string, language: 'cuda' | 'ptx'): Token[][] {
  const lines: Token[][] = [[]];
  const scopes: string[] = [];
  const { value } = hljs.highlight(source.replaceAll('\r\n', '\n'), { language });
  for (const [piece] of value.matchAll(/<[^>]*>|\n|[^<\n]+/g)) {
    if (piece === '\n') lines.push([]);
    else if (piece === '</span>') scopes.pop();
    else if (piece[0] === '<') scopes.push(/hljs-(\w+)/.exec(piece)?.[1] ?? '');
    else {
      const text = piece.replace(/&([#\w]+);/g, (_, name) => ENTITIES[name]);
      lines.at(-1)!.push({ text, scope: scopes.at(-1) });
    }
  }
  return lines;
}
