import { childOf, childText, type XmlNode } from '../../xml/parse.js';
import { type Markup, tag } from '../../xml/write.js';
import { type Echo, NO_SUCH_OFFICE, refusedRequest } from '../documents/echo.js';
import { DIMENSION_TYPES, type DimensionType, isDimensionType } from '../office/chart.js';
import type { Office } from '../office/office.js';
import { namedTag } from '../office/values.js';

const LENGTHS: readonly (readonly [RegExp, number])[] = [
  [/^(addresses\/address\/)?name$/, 80],
  [/^shortname$/, 20],
  [/^addresses\/address\/country$/, 2],
  [/^addresses\/address\/city$|^banks\/bank\/(ascription|iban)$/, 40],
  [/^addresses\/address\/postcode$|^banks\/bank\/biccode$/, 16],
  [/^addresses\/address\/telephone$/, 25],
  [/^addresses\/address\/email$/, 200],
  [/^addresses\/address\/field[1-6]$/, 128],
];
const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]";
const EMAIL = new RegExp(`^${ATOM}(?:(?:${ATOM}|\\.)*${ATOM})?@[\\w-]+(?:\\.[\\w-]+)*$`);

function problemWith(path: string, text: string, { chart }: Office): string | undefined {
  if (path === 'inuse') return 'Element inuse is alleen-lezen.';
  if (text === '') return undefined;
  const limit = LENGTHS.find(([paths]) => paths.test(path))?.[1] ?? Infinity;
  if (text.length > limit) return `De waarde is langer dan ${limit} tekens.`;
  if (/(email|ebillmail)$/.test(path) && !EMAIL.test(text)) return `${text} is geen geldig e-mailadres.`;
  if (path === 'financials/duedays' && !/^\d{1,4}$/.test(text)) return `${text} is geen geldig aantal dagen.`;
  if (path.endsWith('basecreditlimit') && !/^\d{1,15}(\.\d{1,2})?$/.test(text)) return `${text} is geen geldig bedrag.`;
  if (path === 'financials/vatcode' && text !== '#' && !chart.vatCodes.has(text)) return `Btw ${text} bestaat niet.`;
  if (path === 'financials/substitutewith' && !chart.dimension(text, 'BAS', 'PNL', 'KPL'))
    return `Dimensie ${text} bestaat niet.`;
  return undefined;
}

/** Refuses each element that breaks a rule of its own. */
export function checkElements(parent: XmlNode, office: Office, echo: Echo, path = ''): void {
  for (const node of parent.children) {
    const problem = problemWith(path + node.name, node.children.length > 0 ? '' : node.text.trim(), office);
    if (problem) echo.refuse(node, problem);
    checkElements(node, office, echo, `${path}${node.name}/`);
  }
  const ebilling = childOf(parent, 'ebilling');
  if (ebilling?.text === 'true' && !childText(parent, 'ebillmail'))
    echo.refuse(ebilling, 'Een e-mailadres is verplicht.');
}

/** A mask has characters, sets such as `[0-9]`, `?` for any one character and `*` for any rest. */
export function fitsMask(code: string, type: DimensionType, { settings }: Office): boolean {
  const pattern = (settings.masks?.[type] ?? '*').replace(/[+.]/g, '\\$&').replaceAll('?', '.').replace(/\*+/g, '.*');
  return /^[A-Z0-9_+-]{1,16}$/.test(code) && new RegExp(`^${pattern}$`).test(code);
}

export function readDimensionType(request: XmlNode, office: Office): Markup {
  if (childText(request, 'office') !== office.code) return refusedRequest(request, NO_SUCH_OFFICE, office.variants);
  const code = childText(request, 'code') ?? '';
  if (!isDimensionType(code)) return refusedRequest(request, `Dimensietype ${code} bestaat niet.`, office.variants);
  const { name, level } = DIMENSION_TYPES[code];
  const parts = [
    tag('code', code),
    tag('name', name),
    tag('mask', office.settings.masks?.[code] ?? '*'),
    tag('levels', [tag('financials', level)]),
  ];
  return tag('dimensiontype', [namedTag('office', office), ...parts], { status: 'active', result: 1 });
}
