import { HttpProblem } from './problems.js';

/** The parameters of a URL. One that is given twice is refused. */
export function singleValued(url: string): Record<string, string> {
  const { searchParams } = new URL(url);
  const repeated = [...searchParams.keys()].find((name) => searchParams.getAll(name).length > 1);
  if (repeated !== undefined) throw new HttpProblem(400, 'invalid', `The parameter ${repeated} is given twice.`);
  return Object.fromEntries(searchParams);
}
