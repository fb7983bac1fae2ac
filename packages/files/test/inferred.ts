import { journalsOf } from './files.js';

/** Each journal's lines as a short text. */
export const postingsIn = async (content, options?) =>
  (await journalsOf(content, options)).map(({ lines }) =>
    lines.map(({ account, amount }) => `${account}=${amount}`).join(' '),
  );

/** The options for each set of flags that the refusal of a table suggests. */
export async function suggestedFor(content) {
  const { hint } = await journalsOf(content).then(
    () => Promise.reject(new Error('The table was not refused.')),
    (error) => error,
  );
  return hint.match(/(?:--column \w+=\d+ ?)+(?:--plus debit)?/g).map((flags) => ({
    columns: Object.fromEntries([...flags.matchAll(/(\w+)=(\d+)/g)].map(([, role, at]) => [role, at])),
    plus: flags.includes('--plus') ? 'debit' : undefined,
  }));
}
