import { addAmounts, divideAmount, multiplyAmount } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { type Markup, tag } from '../../xml/write.js';
import { inserted } from '../protocol/envelope.js';
import { Failure, invalid } from '../protocol/failure.js';
import { Input } from '../protocol/input.js';
import { group } from '../protocol/notation.js';
import { byKeys, changeBound, editedRecord, tags } from '../protocol/records.js';
import type { Call, Resource } from '../protocol/resource.js';
import { quoted } from '../protocol/values.js';
import { namedAccount } from '../vouchers/generated.js';
import type { Product } from './types.js';

const PRODUCT = group(
  'product',
  group(
    'productbaseinformation',
    'productcode?:50 productgroup name:200 description? unitprice@type=net|gross unit? unitweight? purchaseprice?',
    'tariffheading? comissionpercentage? isactive issalesproduct inventoryenabled? inventorybatchlinkingmode?',
    'countryoforigin?@type? primaryeancode?@type? secondaryeancode?@type? inventoryalertlimit?',
  ),
  group(
    'productbookkeepingdetails?',
    'defaultvatpercentage defaultdomesticaccountnumber? defaulteuaccountnumber? defaultoutsideeuaccountnumber?',
  ),
);

/** The product that a line names, by key when its `type` is `netvisor` and else by code. */
export function productOf(line: Input, name: string, { company }: Call): Product {
  const text = line.need('text', name);
  const byKey = line.attribute(name, 'type') === 'netvisor';
  const found = company.products.find(({ key, code }) => (byKey ? String(key) : code) === text);
  return found ?? invalid(`Product ${quoted(text)} was not found`);
}

export function withoutVat(gross: string, rate: string, places = 2): string {
  return divideAmount(multiplyAmount(gross, '100'), addAmounts('100', rate), places);
}

export const productList: Resource = {
  method: 'GET',
  answer(call) {
    const keyword = call.query.text('keyword')?.toLowerCase() ?? '';
    const since = changeBound('changedsince', call) ?? -Infinity;
    const rows = call.company.products
      .filter(({ name, code, modifiedAt }) => modifiedAt >= since && `${name} ${code}`.toLowerCase().includes(keyword))
      .map(({ key, code, name, price, priceType, vatRate = '0', group }) => {
        const net = priceType === 'gross' ? withoutVat(price, vatRate, 12) : price;
        const gross =
          priceType === 'gross' ? price : multiplyAmount(price, divideAmount(addAmounts('100', vatRate), '100', 4));
        const [UnitPrice, UnitGrossPrice] = [net, gross].map((value) => call.formats.decimal(value));
        const names = { NetvisorKey: key, ProductCode: code, Name: name };
        return tag('Product', tags({ ...names, UnitPrice, UnitGrossPrice, ProductGroupDescription: group }));
      });
    return tag('ProductList', rows);
  },
};

function details(product: Product, { formats }: Call): Markup[] {
  const { key, code, group, name, description, purchasePrice, vatRate } = product;
  return [
    tag('ProductBaseInformation', [
      ...tags({ NetvisorKey: key, ProductCode: code, ProductGroup: group, Name: name, Description: description }),
      tag('UnitPrice', formats.decimal(product.price), { type: product.priceType === 'gross' ? 'brutto' : 'net' }),
      ...tags({
        Unit: product.unit,
        PurchasePrice: purchasePrice && formats.decimal(purchasePrice),
        IsActive: formats.flag(product.active, '1/0'),
        IsSalesProduct: formats.flag(product.sold, '1/0'),
      }),
    ]),
    tag(
      'ProductBookkeepingDetails',
      tags({ DefaultVatPercent: vatRate && formats.decimal(vatRate), DefaultDomesticAccountNumber: product.account }),
    ),
  ];
}

export const getProduct: Resource = {
  method: 'GET',
  answer: (call) =>
    byKeys(call, {
      name: 'Product',
      parameters: ['id', 'idlist'],
      max: 400,
      records: call.company.products,
      content: (one) => details(one, call),
    }),
};

export const product: Resource = {
  method: 'POST',
  answer(call) {
    const { products, books } = call.company;
    const old = editedRecord(call, products);
    const input = new Input(call.body(PRODUCT));
    const [base, bookkeeping] = [input.section('productbaseinformation'), input.section('productbookkeepingdetails')];
    const code = base.text('productcode');
    if (code && products.some((other) => other !== old && other.code === code)) {
      throw new Failure('DUPLICATE_DATA', `Product code ${quoted(code)} is in use`);
    }
    const given: Product = compact({
      key: old?.key ?? products.length + 1,
      code,
      group: base.need('text', 'productgroup'),
      name: base.need('text', 'name'),
      description: base.given('description'),
      price: base.need('decimal', 'unitprice'),
      priceType: base.attribute('unitprice', 'type'),
      unit: base.given('unit'),
      purchasePrice: base.decimal('purchaseprice'),
      active: base.flag('isactive') ?? true,
      sold: base.flag('issalesproduct') ?? true,
      vatRate: bookkeeping.decimal('defaultvatpercentage'),
      account: namedAccount(call, bookkeeping.text('defaultdomesticaccountnumber')),
      modifiedAt: books.clock.now(),
    });
    products[given.key - 1] = { ...old, ...given };
    return old ? undefined : inserted(given.key);
  },
};
