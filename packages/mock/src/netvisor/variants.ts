import { z } from 'zod';

/** Where public sources on Netvisor conflict or are silent, each reading is a switch. The default is the likeliest. */
export const variantsSchema = z.strictObject({
  macAlgorithms: z.array(z.enum(['HMACSHA256', 'SHA256', 'MD5'])).default(['HMACSHA256', 'SHA256']),
  macEncoding: z.enum(['iso-8859-15', 'iso-8859-1']).default('iso-8859-15'),
  /** Whether the MAC covers the query's values, or their percent-escaped form. */
  signedQuery: z.enum(['raw', 'escaped', 'either']).default('raw'),
  /** How far HMAC timestamps may be from the books' clock. Any distance by default. */
  maxClockSkewSeconds: z.number().min(0).optional(),
  failedCallUsesTransactionId: z.boolean().default(true),
  /** `fail` answers `TECHNICAL_ERROR` to a call that arrives while another is being served. */
  overlappingCalls: z.enum(['served', 'fail']).default('served'),

  /** The HTTP status of a failure, for a caller that asks for status codes. */
  errorStatus: z.union([z.literal('by-category'), z.int().min(200).max(599)]).default('by-category'),
  /** `false` escapes the `&` signs in the string that a MAC failure echoes. */
  malformedMacFailure: z.boolean().default(true),
  spaceBeforeCategory: z.boolean().default(false),
  maintenanceSpelling: z.enum(['SYSTEM_MAINTENANCE', 'SYSTEM_MAINTANANCE']).default('SYSTEM_MAINTENANCE'),
  payloadNesting: z.enum(['beside-status', 'inside-status']).default('beside-status'),

  /** Of element and attribute names in answers. */
  nameCasing: z.enum(['documented', 'lower', 'upper']).default('documented'),
  /** `3.2.2025`, `03.02.2025` or `2025-02-03`. */
  dateFormat: z.enum(['finnish', 'finnish-padded', 'ansi']).default('finnish'),
  decimalMark: z.enum([',', '.']).default(','),
  /** Trailing zeros are added up to this many decimals. */
  minimumDecimals: z.int().min(0).max(12).default(0),
  /** `words` gives Yes and No in the interface language. */
  booleans: z.enum(['documented', 'words']).default('documented'),
  /** Adds elements and attributes that a reader has never seen, as Netvisor does without notice. */
  unknownFields: z.boolean().default(false),

  xmlDeclaration: z.enum(['refused', 'accepted']).default('refused'),
  bodyEncoding: z.enum(['utf-8', 'iso-8859-15']).default('utf-8'),
  overlongText: z.enum(['INVALID_DATA_SIZE', 'INVALID_DATA', 'TECHNICAL_ERROR']).default('INVALID_DATA_SIZE'),

  periodNesting: z.enum(['beside-locks', 'inside-locks']).default('beside-locks'),
  /** Which of Netvisor's locks the books' closed periods become. */
  lock: z.enum(['both', 'accounting', 'vat']).default('both'),
  lockDayLocked: z.boolean().default(true),
  vatLockStopsVouchersWithoutVat: z.boolean().default(true),

  /** `Myyntilasku` or `ML Myyntilasku`. */
  voucherClass: z.enum(['name', 'abbreviation-and-name']).default('name'),
  voucherClassHasKey: z.boolean().default(false),
  /** Where a valid voucher or line says that it is valid. Other statuses always show. */
  validStatusOn: z.enum(['vouchers', 'vouchers-and-lines', 'nothing']).default('vouchers'),
  /** When the lines that an edit replaced are listed. */
  invalidatedLines: z.enum(['on-request', 'always', 'never']).default('on-request'),
  deletedVouchersListed: z.boolean().default(true),
  /** A look-up by key takes no `voucherstatus`, whose default is valid vouchers only. */
  keyFindsInvalidated: z.boolean().default(false),
  dateRangeOn: z.enum(['voucher-date', 'day-added']).default('voucher-date'),
  accountRangeKeepsOtherLines: z.boolean().default(true),
  changeFilterZone: z.enum(['Europe/Helsinki', 'UTC']).default('Europe/Helsinki'),
  changeFilterTimes: z.enum(['honoured', 'ignored', 'refused']).default('honoured'),
  /** Whether "changed after" a date takes in that day. "Changed before" a date never does. */
  changeFilterIncludesDay: z.boolean().default(true),
  /** A ledger answer with more lines fails with `INVALID_DATA_SIZE`. No cap by default. */
  maxLedgerLines: z.int().min(0).optional(),

  unbalancedNetVoucher: z.enum(['refused', 'saved']).default('refused'),
  repeatedVoucherNumber: z.enum(['saved', 'refused']).default('saved'),
  unknownVoucherClass: z.enum(['refused', 'saved-as-other']).default('refused'),
  /** Whether `accounting.nv` knows `useonlyexistingdimensions=1`. */
  onlyExistingDimensionsHonoured: z.boolean().default(false),
  /** Finland's reduced rate from 2026, which the vendor's table lacks. */
  vatRate13_5: z.boolean().default(true),

  /** Which accounts start again from zero in each fiscal year, in `accountbalance.nv`. */
  balancesRestart: z.enum(['income', 'none', 'all']).default('income'),
  /** Whether that answer has account numbers, as it does since February 2026. */
  balancesNameAccounts: z.boolean().default(true),
  /** What a `deletedsince` of more than seven days ago gets. */
  oldDeletedSince: z.enum(['refused', 'cut']).default('refused'),

  /** Whether one record comes inside the element of a list. */
  listOfOneKey: z.enum(['bare', 'wrapped']).default('bare'),
  /** What an unknown key of a product or an invoice gets. */
  unknownKey: z.enum(['empty', 'refused']).default('empty'),
  vendorPageSize: z.int().min(1).default(100),
  firstPage: z.literal([0, 1]).default(1),
  /** The `Next-Page` header of the last page. */
  lastPageNext: z.enum(['absent', 'empty', 'zero', 'same', 'one-more']).default('absent'),
  omittedVendorFields: z.enum(['kept', 'cleared']).default('kept'),
  /** `older` has no due date, customer key or private comment. */
  salesListShape: z.enum(['newer', 'older']).default('newer'),
  repeatedInvoiceNumber: z.enum(['DUPLICATE_DATA', 'INVALID_DATA']).default('DUPLICATE_DATA'),
  /** Whether `primaryvendormatchtype` is honoured. */
  vendorMatchByCode: z.boolean().default(true),
  /** Whether `readyforaccounting` makes the voucher at once, or leaves that to a person. */
  readyPurchaseIsBooked: z.boolean().default(true),
});

export type Variants = Readonly<z.output<typeof variantsSchema>>;
export type NetvisorVariants = Readonly<z.input<typeof variantsSchema>>;
