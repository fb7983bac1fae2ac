import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSample } from './samples.js';
import { scratchFolder } from './support.js';

const XSD = 'http://www.w3.org/2001/XMLSchema';
const TW = 'http://www.twinfield.com/';
const DC = 'http://schemas.datacontract.org/2004/07/Twinfield.WebServices';

const schema = (namespace, content) =>
  `<x:schema xmlns:x="${XSD}" xmlns:dc="${DC}" targetNamespace="${namespace}" elementFormDefault="qualified">${content}</x:schema>`;
const from = (namespace, file) => `<x:import namespace="${namespace}" schemaLocation="${file}"/>`;
const anything = (how) =>
  `<x:sequence><x:any minOccurs="0" maxOccurs="unbounded" processContents="${how}"/></x:sequence>`;
const loose = (name, base) =>
  `<x:complexType name="${name}"><x:complexContent><x:extension base="dc:${base}">${anything('skip')}</x:extension></x:complexContent></x:complexType>`;

/** The period service's WSDL, without its imports: they name a host inside the vendor's network. */
export function periodWsdl() {
  const elements = ['Query', 'Command', 'Result', 'Authentication', 'SessionId'].map(
    (name) => `<x:element name="${name}"/>`,
  );
  const faults = (namespace, ...names) =>
    schema(namespace, names.map((name) => `<x:element name="${name}"/>`).join(''));
  const types =
    schema(TW, elements.join('')) +
    faults(DC, 'SecurityFault', 'ValidationFault') +
    faults(`${DC}.PeriodService`, 'PeriodServiceFault');
  return readSample('twinfield/schema-period-service.wsdl').replace(
    /<wsdl:types>.*<\/wsdl:types>/s,
    `<wsdl:types>${types}</wsdl:types>`,
  );
}

function schemasIn(name) {
  const declared = `<s:schema xmlns:s="${XSD}" xmlns:tns="${TW}" xmlns:s1="http://microsoft.com/wsdl/types/"`;
  return readSample(`twinfield/${name}`)
    .match(/<s:schema.*?<\/s:schema>/gs)
    .map((text) =>
      text.replace('<s:schema', declared).replace(/(<s:import [^>]*?)\s*\/>/, '$1 schemaLocation="guid.xsd"/>'),
    );
}

/**
 * Validates envelopes against the vendor's schemas with xmllint. The vendor's files lack the types around a `.svc`
 * query and those of the period service, so for these any content passes.
 */
export function twinfieldSchemas() {
  const folder = scratchFolder();
  const [finder, guid] = schemasIn('schema-finder.wsdl');
  const files = {
    'finder.xsd': finder,
    'guid.xsd': guid,
    'processxml.xsd': schemasIn('schema-processxml.wsdl')[0],
    'contracts.xsd': schema(DC, '<x:complexType name="Query"/><x:complexType name="QueryResult"/>'),
    'deleted.xsd': readSample('twinfield/schema-deleted-transactions.xsd').replace(
      /schemaLocation="[^"]*"/,
      'schemaLocation="contracts.xsd"',
    ),
    'periods.xsd': schema(
      `${DC}.PeriodService`,
      from(DC, 'contracts.xsd') +
        ['GetYears', 'GetPeriods'].map((name) => loose(name, 'Query') + loose(`${name}Result`, 'QueryResult')).join(''),
    ),
    'svc.xsd': schema(
      TW,
      `${from(DC, 'contracts.xsd')}${from(`${DC}.DeletedTransactionsService`, 'deleted.xsd')}${from(`${DC}.PeriodService`, 'periods.xsd')}
       <x:element name="Query" type="dc:Query"/><x:element name="Result" type="dc:QueryResult"/><x:element name="Authentication"/>`,
    ),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  const part = (name) =>
    `<x:element name="${name}" minOccurs="0"><x:complexType>${anything('strict')}</x:complexType></x:element>`;
  const envelope = `<x:element name="Envelope"><x:complexType><x:sequence>${part('Header')}${part('Body')}</x:sequence></x:complexType></x:element>`;
  const wsdls = ['processxml', 'finder', 'period-service'].map((name) => readSample(`twinfield/schema-${name}.wsdl`));
  return {
    actions: wsdls.join('').match(/(?<=soapAction=)"[^"]*"/g),
    problemsWith(input) {
      const service = input.includes('<ProcessXml') ? 'processxml' : input.includes('<Search') ? 'finder' : 'svc';
      writeFileSync(
        join(folder, 'envelope.xsd'),
        schema('http://schemas.xmlsoap.org/soap/envelope/', from(TW, `${service}.xsd`) + envelope),
      );
      const run = spawnSync('xmllint', ['--nonet', '--noout', '--schema', 'envelope.xsd', '-'], {
        cwd: folder,
        input,
        encoding: 'utf8',
      });
      return run.status === 0 ? '' : run.stderr;
    },
  };
}
