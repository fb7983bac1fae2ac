const escaped = (text) => String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const tags = (values) =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : `<${name}>${escaped(value)}</${name}>`))
    .join('');
const each = (name, items, content) => items.map((item) => `<${name}>${content(item)}</${name}>`).join('\n');

const unsigned = (amount) => amount.replace('-', '');
const sideOf = (amount) => (amount.startsWith('-') ? 'C' : 'D');

const vat = ({ code, rate, amount }) =>
  `<vat>${tags({ vatID: code, vatPerc: rate, vatAmnt: unsigned(amount), vatAmntTp: sideOf(amount) })}</vat>`;
const currency = ({ currency, amount }) =>
  `<currency>${tags({ curCode: currency, curAmnt: unsigned(amount) })}</currency>`;

function transaction({ number, description, period, date, reference, lines }) {
  const line = ({ account, amount, description, party, dimensions, tax, foreign, ...own }) =>
    tags({
      accID: account,
      effDate: own.date,
      invRef: own.reference ?? reference,
      desc: description,
      amnt: unsigned(amount),
      amntTp: sideOf(amount),
      custSupID: party?.code,
      costID: dimensions?.[0].code,
      qntity: own.quantity,
    }) +
    (tax ? vat(tax) : '') +
    (foreign ? currency(foreign) : '');
  return (
    tags({ nr: number, desc: description, periodNumber: period.number + 12 * (period.year - 2024), trDt: date }) +
    each('trLine', lines, line)
  );
}

/** The books of 2024 and 2025 as one long fiscal year in XAF 3.2. */
export function asXaf({ accounts, parties, daybooks, journals }) {
  const daybook = ({ code }) =>
    tags({ jrnID: code, jrnTp: 'M' }) +
    each(
      'transaction',
      journals.filter((one) => one.daybook === code),
      transaction,
    );
  return `<auditfile xmlns="http://www.auditfiles.nl/XAF/3.2">
<header>${tags({ fiscalYear: '2024-2025', startDate: '2024-01-01', endDate: '2025-12-31', curCode: 'EUR' })}</header><company>
<customersSuppliers>${each('customerSupplier', parties, ({ code, role }) => tags({ custSupID: code, custSupTp: role[0].toUpperCase() }))}</customersSuppliers>
<generalLedger>${each('ledgerAccount', accounts, ({ code }) => tags({ accID: code }))}</generalLedger>
<transactions>${each('journal', daybooks, daybook)}</transactions></company></auditfile>`;
}
