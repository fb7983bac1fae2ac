import { instantClock } from '#fixtures/support';
import { createMockLedger, createMockTwinfield } from '../../src/index.js';
import { parseRequestXml } from '../../src/xml/parse.js';

export const LOGIN = 'http://127.0.0.1/auth/authentication/connect';
export const TW = 'http://www.twinfield.com/';

/** A hand-written client on a new mock. */
export async function caller({ books, ...options } = {}) {
  const clock = instantClock();
  const mock = createMockTwinfield({ ledger: createMockLedger({ clock, ...books }), ...options });
  const { clientId, clientSecret, refreshToken, company } = mock.credentials;
  const grant = (form, secret = clientSecret) =>
    mock.fetch(`${LOGIN}/token`, {
      method: 'POST',
      headers: { authorization: `Basic ${btoa(`${clientId}:${secret}`)}` },
      body: new URLSearchParams(form),
    });
  const token = (await (await grant({ grant_type: 'refresh_token', refresh_token: refreshToken })).json()).access_token;
  const send = (document, header = `<AccessToken>${token}</AccessToken><CompanyCode>${company}</CompanyCode>`) =>
    mock.fetch('http://127.0.0.1/webservices/processxml.asmx', {
      method: 'POST',
      headers: { 'content-type': 'text/xml; charset=utf-8', soapaction: `"${TW}ProcessXmlString"` },
      body: `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Header><Header xmlns="${TW}">${header}</Header></s:Header>
        <s:Body><ProcessXmlString xmlns="${TW}"><xmlRequest><![CDATA[${document}]]></xmlRequest></ProcessXmlString></s:Body></s:Envelope>`,
    });
  /** The inner document of the answer. */
  const process = async (document) =>
    parseRequestXml(await (await send(document)).text()).children[0].children[0].children[0].text;
  return { mock, clock, token, grant, send, process };
}

export const line = (account, side, value, more = '', type = 'detail') =>
  `<line type="${type}" id="ID"><dim1>${account}</dim1><debitcredit>${side}</debitcredit><value>${value}</value>${more}</line>`;

export function transaction({
  code = 'MEMO',
  root = 'destiny="temporary"',
  header = '',
  lines = [line('4100', 'debit', '5.00'), line('1100', 'credit', '5.00')],
} = {}) {
  const numbered = lines.map((one, i) => one.replace('ID', i + 1)).join('');
  return `<transaction ${root}><header><office>DEMO</office><code>${code}</code><currency>EUR</currency><date>20250310</date>${header}</header><lines>${numbered}</lines></transaction>`;
}
