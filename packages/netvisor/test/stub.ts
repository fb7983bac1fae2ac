import { instantClock } from '#fixtures/support';
import { createNetvisor } from '../src/index.js';

export const credentials = {
  organisationId: '1967543-8',
  customerId: 'API_USER_4711',
  customerKey: 'customer-secret-1',
  partnerId: 'partner',
  partnerKey: 'partner-secret-2',
  sender: 'Crossledger',
  baseUrl: 'http://127.0.0.1:9999',
};

export const tags = (fields) =>
  Object.entries(fields)
    .map(([name, value]) => `<${name}>${value}</${name}>`)
    .join('');
export const ok = (payload = '') => `<Root><ResponseStatus><Status>OK</Status></ResponseStatus>${payload}</Root>`;
export const failed = (text) =>
  `<Root><ResponseStatus><Status>FAILED</Status><Status>${text}</Status></ResponseStatus></Root>`;
export const vouchers = (...list) => ok(`<Vouchers>${list.join('')}</Vouchers>`);
export const line = (AccountNumber, LineSum, status = 'valid') =>
  `<VoucherLine status="${status}">${tags({ LineSum, AccountNumber, VatPercent: 0, VatCode: '-' })}</VoucherLine>`;
export const voucher = (NetvisorKey, VoucherDate, fields = {}, lines = line(1910, 5) + line(3000, -5)) =>
  `<Voucher>${tags({ NetvisorKey, VoucherDate, VoucherClass: 'Muut', ...fields })}${lines}</Voucher>`;
export const fiscalYear = (BeginDate, EndDate) => tags({ Period: tags({ BeginDate, EndDate }) });
export const periodList = (content) => ok(tags({ AccountingPeriodList: content }));
export const accountList = (...list) =>
  ok(tags({ AccountList: tags({ Accounts: list.map((one) => tags({ Account: tags(one) })).join('') }) }));
export const voucherTypeList = (...list) => {
  const types = list.map(([Abbreviation, Name, ForeignName = ''], i) =>
    tags({ VoucherType: tags({ NetvisorKey: i + 1, Abbreviation, Name, ForeignName }) }),
  );
  return ok(tags({ VoucherTypeList: tags({ VoucherTypes: types.join('') }) }));
};
export const dimensionList = (Name, ...items) => {
  const DimensionDetails = items.map((item) => tags({ DimensionDetail: tags(item) })).join('');
  return ok(tags({ DimensionNameList: tags({ DimensionName: tags({ Name, IsHidden: 'False', DimensionDetails }) }) }));
};

const company = {
  accountlist: accountList(
    ...['0089', '1910', '3000'].map((code) => ({ NetvisorKey: code, Number: code, AccountType: 'account' })),
  ),
  accountingperiodlist: periodList(
    tags({ PeriodLockInformation: tags({ AccountingPeriodLockDate: '2026-01-31', VatPeriodLockDate: '' }) }) +
      fiscalYear('2026-01-01', '2026-12-31'),
  ),
  vouchertypelist: voucherTypeList(['ML', 'Myyntilasku', 'Sales invoice'], ['PT', 'Pankki'], ['MU', 'Muut']),
  dimensionlist: dimensionList(
    'Osasto',
    { Netvisorkey: 1, Name: '010 Myynti', Code: '010', Label: 'Myynti', IsHidden: 'False', FatherID: 0 },
    { Netvisorkey: 2, Name: 'Turku', IsHidden: 'False', FatherID: 1 },
    { Netvisorkey: 3, Name: 'Vanha', IsHidden: 'True', FatherID: 0 },
  ),
  accountingledger: vouchers(),
  accounting: ok('<Replies><InsertedDataIdentifier>8</InsertedDataIdentifier></Replies>'),
};

/** An adapter on canned answers, by resource: a body, or a function of the call that gives a body or a Response. */
export function stubbed(answers = {}, options = {}) {
  const calls = [];
  const clock = instantClock();
  const fetch = async (url, init) => {
    const { pathname, searchParams } = new URL(url);
    const resource = pathname.slice(1, -'.nv'.length);
    const call = { ...init, url, resource, query: Object.fromEntries(searchParams) };
    calls.push(call);
    const given = answers[resource] ?? company[resource];
    const answer = typeof given === 'function' ? await given(call) : given;
    return typeof answer === 'string' ? new Response(answer) : answer;
  };
  const ledger = createNetvisor({ ...credentials, fetch, clock, ...options });
  return { ledger, calls, clock, fetch, callsTo: (name) => calls.filter(({ resource }) => resource === name) };
}

/** Gives these answers in turn, and then the last one again. */
export function inTurn(...answers) {
  let turn = 0;
  return (call) => {
    const answer = answers[Math.min(turn++, answers.length - 1)];
    return typeof answer === 'function' ? answer(call) : answer;
  };
}
