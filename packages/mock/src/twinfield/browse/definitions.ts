import { childText, type XmlNode } from '../../xml/parse.js';
import { type Markup, tag } from '../../xml/write.js';
import { refusedRoot } from '../documents/echo.js';
import type { Office } from '../office/office.js';
import { namedTag } from '../office/values.js';
import { PREFIX } from './columns.js';

/** What a browse code offers. Field names are without their prefix. */
export interface Definition {
  readonly fields: readonly string[];
  readonly criteria: readonly string[];
  /** Showing one of these is a server fault. */
  readonly filterOnly: readonly string[];
  readonly sorts: boolean;
  /** Only the lines of parties of this type. */
  readonly party?: 'DEB' | 'CRD';
  /** Rows are sums, not lines. */
  readonly sums?: boolean;
}

/** Each list names a group's fields, with `?` after those that are criteria. */
function define(
  head: string,
  line: string,
  more: Partial<Definition> = {},
  others: readonly string[] = [],
): Definition {
  const named = (group: string, list: string): string[] => list.split(' ').map((name) => `${group}.${name}`);
  const all = [...named('head', `office? yearperiod? status? ${head}`), ...named('line', line), ...others];
  const plain = (name: string): string => name.replace('?', '');
  return {
    fields: all.map(plain),
    criteria: all.filter((name) => name.endsWith('?')).map(plain),
    filterOnly: [],
    sorts: true,
    ...more,
  };
}

const DIMENSIONS = [1, 2, 3].map((n) => `dim${n}? dim${n}name dim${n}type`).join(' ');
const GROUPS = [1, 2, 3, 4, 5].map((n) => `dim1group${n} dim1group${n}name`).join(' ');
const TEXTS = 'description freetext1 freetext2 freetext3';
const OPEN = 'datedue openbasevaluesigned matchstatus? modified?';
const PARTY_HEAD = 'officename year period code? shortname number date curcode modified? inpdate';
const PARTY_LINE = `dim1? dim1name dim2? dim2name invnumber valuesigned? basevaluesigned repvaluesigned openvaluesigned? ${OPEN} ${TEXTS}`;
const CARD_HEAD = 'code? shortname number? date curcode';
const PARTY_CARD = `dim2? valuesigned basevaluesigned? repvaluesigned invnumber? openvaluesigned ${OPEN}`;

export const DEFINITIONS: ReadonlyMap<string, Definition> = new Map(
  Object.entries({
    '000': define(CARD_HEAD, 'dim1? dim1name valuesigned basevaluesigned? repvaluesigned description'),
    '020': define(
      'typecategory? code? shortname number? date? inpdate? modified? curcode user? browseregime?',
      'dim1? dim2? dim3? valuesigned basevaluesigned? repvaluesigned invnumber? description',
    ),
    '030_3': define(
      'officename year period code? number date curcode relation relationname inpdate? modified? username origin regime? reportingstructure?',
      `${DIMENSIONS} valuesigned basevaluesigned repvaluesigned debitcredit vatcode vatbasevaluesigned quantity chequenumber invnumber ${TEXTS} ${GROUPS}`,
      { filterOnly: ['head.yearperiod'], sorts: false },
      ['mng.type'],
    ),
    '040_1': define(
      'officename year period balanceregimeprompt? reportingstructure?',
      `${DIMENSIONS} basevaluesigned repvaluesigned debitcredit ${GROUPS}`,
      { filterOnly: ['head.yearperiod', 'head.balanceregimeprompt'], sums: true },
    ),
    '100': define(CARD_HEAD, PARTY_CARD, { party: 'DEB' }),
    '200': define(CARD_HEAD, PARTY_CARD, { party: 'CRD' }),
    '130_3': define(`${PARTY_HEAD} typecategory?`, PARTY_LINE, { party: 'DEB', filterOnly: ['head.yearperiod'] }),
    '230_2': define(`${PARTY_HEAD} typecategory`, PARTY_LINE, { party: 'CRD', filterOnly: ['head.yearperiod'] }),
  }),
);

export function readDefinition(request: XmlNode, office: Office): Markup {
  const code = childText(request, 'code') ?? '';
  const definition = DEFINITIONS.get(code);
  if (definition === undefined)
    return refusedRoot('browse', `The mock does not know browse code "${code}".`, office.variants);
  const columns = definition.fields.map((field, i) => {
    const asked = definition.criteria.includes(field);
    const operator = /status|regime|code|office|category/.test(field) ? 'equal' : 'between';
    const parts = {
      field: PREFIX + field,
      label: field,
      visible: !definition.filterOnly.includes(field),
      ask: asked,
      operator: asked ? operator : 'none',
    };
    return tag(
      'column',
      Object.entries(parts).map(([name, value]) => tag(name, String(value))),
      { id: i + 1 },
    );
  });
  return tag('browse', [namedTag('office', office), tag('code', code), tag('columns', columns, { code })], {
    result: 1,
  });
}
