import { HttpProblem } from '../problems.js';

export interface Token {
  readonly kind: 'string' | 'date' | 'number' | 'word' | 'mark' | 'end';
  readonly text: string;
  readonly at: number;
}

export function badFilter(problem: string, at: number): HttpProblem {
  return new HttpProblem(400, 'bad-filter', `$filter, at character ${at + 1}: ${problem}.`);
}

const TOKEN =
  /\s*(?:'((?:[^']|'')*)'|(\d{4}-\d\d-\d\d)(?![\w:])|([+-]?\d+(?:\.\d+)?)[mM]?(?![\w.-])|([A-Za-z_]\w*)|([(),])|$)/y;

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; ; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text);
    const start = at + (/^\s*/.exec(text.slice(at))?.[0].length ?? 0);
    if (match === null) throw badFilter(`${JSON.stringify(text.slice(start, start + 24))} is not understood`, start);
    const [, string, date, number, word, mark] = match;
    const kind =
      string !== undefined ? 'string' : date ? 'date' : number ? 'number' : word ? 'word' : mark ? 'mark' : 'end';
    tokens.push({ kind, text: string?.replaceAll("''", "'") ?? date ?? number ?? word ?? mark ?? '', at: start });
    if (kind === 'end') return tokens;
  }
}
