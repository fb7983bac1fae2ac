export const ACCOUNT = {
  retainedEarnings: '0590',
  bank: '1100',
  inTransit: '1190',
  atBank: '1195',
  receivables: '1300',
  webShopProvider: '1350',
  cardCompany: '1360',
  inputTax: '1510',
  outputTax: '1530',
  payables: '1600',
  billsToApprove: '1650',
  wageTax: '1700',
  wages: '4000',
  rent: '4100',
  cardFees: '4810',
  uncoded: '4980',
  sundries: '4990',
  sales: '8000',
  webSales: '8010',
  shopSales: '8020',
} as const;

export const COST_ACCOUNTS: readonly string[] = ['4200', '4300', '4400', '4500', '7000', '7100'];

export const isResultAccount = (account: string): boolean => account >= ACCOUNT.wages;
