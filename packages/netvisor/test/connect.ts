import { createMockLedger, createMockNetvisor } from '@crossledger/mock';
import { instantClock } from '#fixtures/support';
import { createNetvisor } from '../src/index.js';

/** The adapter on the mock's sample company. `loseNext` drops the answer, or the request, of a resource's next call. */
export function connect({ variants = {}, books = {}, options = {} } = {}) {
  const clock = instantClock();
  const mock = createMockNetvisor({ ledger: createMockLedger({ ...books, clock }), variants });
  const calls = [];
  const losses = [];
  const fetch = async (url, init) => {
    const resource = new URL(url).pathname.slice(1, -3);
    calls.push({ ...init, url, resource });
    const loss = losses[0]?.resource === resource ? losses.shift() : undefined;
    const answer = loss?.what === 'request' ? undefined : await mock.fetch(url, init);
    if (loss) throw new Error('socket hang up');
    return answer;
  };
  const settings = { ...mock.credentials, baseUrl: 'http://127.0.0.1:9999', defaultProduct: 'GENERAL', fetch, clock };
  const open = (more = {}) => createNetvisor({ ...settings, ...options, ...more });
  return {
    mock,
    clock,
    calls,
    open,
    netvisor: open(),
    callsTo: (name) => calls.filter(({ resource }) => resource === name),
    loseNext: (what, resource) => losses.push({ what, resource }),
  };
}

export const journal = (date, amount, accounts = ['4100', '1100']) => ({
  date,
  lines: [
    { account: accounts[0], amount },
    { account: accounts[1], amount: `-${amount}` },
  ],
});

const shop = [{ type: 'cost-centre', code: '00200' }];

export const salesInvoice = {
  number: '501',
  date: '2026-03-10',
  paymentTermDays: 14,
  status: 'open',
  customerCode: '1001',
  lines: [
    {
      productCode: 'GENERAL',
      name: 'A & B <Oy>',
      unitPrice: '50',
      quantity: '2',
      vatRate: '25.5',
      vatCode: 'KOMY',
      dimensions: shop,
    },
  ],
};
export const purchaseInvoice = {
  number: 'K/77',
  date: '2026-03-11',
  dueDate: '2026-04-11',
  vendorName: 'City Couriers',
  amount: '251.00',
  readyForAccounting: true,
  lines: [
    {
      name: 'Freight',
      quantity: '1',
      unitPrice: '200',
      vatRate: '25.5',
      amount: '251',
      account: '4300',
      dimensions: shop,
    },
  ],
};
export const receipt = {
  amount: '125.50',
  date: '2026-03-20',
  invoiceNumber: '501',
  payer: 'Harbour Café',
  method: 'card',
};
export const product = {
  code: 'BEAN',
  group: 'Coffee',
  name: 'Beans',
  unitPrice: '12.345',
  vatRate: '14',
  account: '8000',
};
export const transfer = {
  messageType: 'FreeText',
  message: 'Rent',
  recipient: 'Quayside Property',
  fromIban: 'FI2112345600000785',
  bankName: 'Bank',
  bic: 'NDEAFIHH',
  toIban: 'FI2112345600000785',
  dueDate: '2026-07-01',
  amount: '1500.10',
};
