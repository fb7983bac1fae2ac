import type { XmlNode } from '../../xml/parse.js';
import { type Markup, tag } from '../../xml/write.js';
import type { Office } from '../office/office.js';
import { compareText, isDayOrTimestamp, matchesPattern } from '../office/values.js';
import { type Call, requireCompany } from '../soap/endpoint.js';
import { TW } from '../soap/envelope.js';
import { BadRequest } from '../soap/faults.js';
import { asmxFields } from '../soap/header.js';
import { FINDER_TYPES, type FinderRow, type FinderType, type OptionRule, type Options } from './types.js';

class FinderRefusal extends Error {
  readonly markup: Markup;

  constructor(code: string, text: string, parameter: string) {
    super(text);
    const fields = [tag('Type', 'Error'), tag('Text', text), tag('Code', code), strings('Parameters', [parameter])];
    this.markup = tag('MessageOfErrorCodes', fields);
  }
}

function strings(element: string, values: readonly string[]): Markup {
  return tag(
    element,
    values.map((value) => tag('string', value)),
  );
}

function valueProblem(rule: OptionRule, value: string): string | undefined {
  if (rule === 'text') return undefined;
  if (rule === 'flag') return /^(0|1|true|false)$/.test(value) ? undefined : 'InvalidBooleanOptionValue';
  if (rule !== 'timestamp') return rule.includes(value) ? undefined : 'InvalidEnumerationOptionValue';
  if (value.length !== 8 && value.length !== 14) return 'InvalidDateTimeOptionLength';
  return isDayOrTimestamp(value) ? undefined : 'InvalidDateTimeOptionValue';
}

function readOptions(list: XmlNode | undefined, type: FinderType): Options {
  const rules = new Map(Object.entries<OptionRule>({ company: 'text', office: 'text', ...type.options }));
  const options = new Map<string, string>();
  for (const pair of list?.children ?? []) {
    const [name, value, extra] = pair.children.map(({ text }) => text);
    const isPair = pair.name === 'ArrayOfString' && pair.children.every((node) => node.name === 'string');
    const inNamespace = [pair, ...pair.children].every(({ uri }) => uri === TW);
    if (!isPair || !inNamespace || name === undefined || value === undefined || extra !== undefined) {
      throw new BadRequest(`An option is an ArrayOfString with two string elements, in ${TW}.`);
    }
    const rule = rules.get(name);
    if (!rule || options.has(name))
      throw new FinderRefusal('OptionNotAllowed', `Optie ${name} is niet toegestaan.`, name);
    const problem = valueProblem(rule, value);
    if (problem) throw new FinderRefusal(problem, `Waarde ${value} is ongeldig voor optie ${name}.`, name);
    options.set(name, value);
  }
  return options;
}

function officesFor(call: Call, type: string, options: Options): readonly Office[] {
  if (options.has('company') && options.has('office')) {
    const text = 'De opties company en office gaan niet samen.';
    throw new FinderRefusal('OptionCompanyAndOptionOfficeCannotBeBothProvided', text, 'office');
  }
  const code = options.get('company') ?? options.get('office');
  if (code === undefined) return type === 'OFF' ? call.offices : [requireCompany(call)];
  const offices = call.offices.filter((office) => code === '*' || office.code === code);
  if (offices.length === 0)
    throw new FinderRefusal('NoAccessToOffice', `Geen toegang tot administratie ${code}.`, code);
  return offices;
}

function searched({ code, name, bankAccounts, address }: FinderRow, field: number): readonly (string | undefined)[] {
  return [[code, name], [code], [name], bankAccounts, address][field] ?? [];
}

function findData(call: Call): Markup {
  const fields = asmxFields(call.body, ['type', 'pattern', 'field', 'firstRow', 'maxRows', 'options']);
  const whole = (name: string, least: number, most = 2 ** 31 - 1): number => {
    const text = fields.get(name)?.text.trim() ?? '';
    if (!/^-?\d+$/.test(text) || Number(text) >= 2 ** 31) throw new BadRequest(`${name} must be a 32-bit integer.`);
    if (Number(text) < least) throw new FinderRefusal('ParameterTooSmall', `Parameter ${name} is te klein.`, name);
    if (Number(text) > most) throw new FinderRefusal('ParameterOutOfRange', `Parameter ${name} is te groot.`, name);
    return Number(text);
  };
  const typeName = fields.get('type')?.text.trim() ?? '';
  const type = FINDER_TYPES.get(typeName);
  if (!type) throw new FinderRefusal('InvalidFinderType', `Zoektype ${typeName} is ongeldig.`, typeName);
  const field = whole('field', 0, typeName === 'DIM' ? 4 : 2);
  const [first, maxRows] = [whole('firstRow', 1) - 1, whole('maxRows', 0)];
  const options = readOptions(fields.get('options'), type);
  const pattern = fields.get('pattern')?.text || '*';
  const everywhere = (options.get('company') ?? options.get('office')) === '*';

  const offices = officesFor(call, typeName, options);
  const rows = offices.flatMap((office) =>
    type
      .rows(office, options)
      .filter((row) => searched(row, field).some((text) => text !== undefined && matchesPattern(pattern, text)))
      .sort((a, b) => compareText(a.code, b.code))
      .map(({ code, name, more = [] }) => [code, name, ...more, ...(everywhere ? [office.code, office.id] : [])]),
  );
  const { finderZeroRows, finderCeiling = rows.length } = offices[0]?.variants ?? {};
  const size = Math.min(maxRows === 0 && finderZeroRows === 'all' ? rows.length : maxRows, finderCeiling);
  const titles = ['Code', 'Naam', ...(type.titles?.(options) ?? []), ...(everywhere ? ['Administratie', 'Id'] : [])];
  const items = rows.slice(first, first + size).map((row) => strings('ArrayOfString', row));
  return tag('data', [tag('TotalRows', rows.length), strings('Columns', titles), tag('Items', items)]);
}

/** The Finder's one operation. */
export function search(call: Call): string[] {
  const answer = (...parts: Markup[]): string[] => [tag('SearchResponse', parts, { xmlns: TW }).xml];
  try {
    return answer(tag('SearchResult'), findData(call));
  } catch (error) {
    if (error instanceof FinderRefusal) return answer(tag('SearchResult', [error.markup]));
    throw error;
  }
}
