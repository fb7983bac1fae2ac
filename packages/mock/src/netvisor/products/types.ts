export interface Product {
  readonly key: number;
  readonly code?: string;
  readonly group: string;
  readonly name: string;
  readonly description?: string;
  readonly price: string;
  readonly priceType?: string;
  readonly unit?: string;
  readonly purchasePrice?: string;
  readonly active: boolean;
  readonly sold: boolean;
  readonly vatRate?: string;
  readonly account?: string;
  readonly modifiedAt: number;
}
