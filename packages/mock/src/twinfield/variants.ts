import { z } from 'zod';

export const variantsSchema = z.strictObject({
  /** What a bad or expired token gets from a web service. */
  invalidToken: z.enum(['html-401', 'fault-354']).default('html-401'),
  /** The life of an access token. */
  tokenSeconds: z.int().min(1).default(3600),
  /** The refresh token in a token answer. With `single-use`, the one that was sent stops working. */
  refreshToken: z.enum(['same', 'new', 'single-use']).default('same'),
  /** Whether `accesstokenvalidation` needs the client's Basic header. */
  validationNeedsBasic: z.boolean().default(false),
  /** The HTTP status of `accesstokenvalidation` for a bad token. */
  validationRefusal: z.literal([400, 401]).default(400),
  /** Whether a SOAP header without `CompanyId`, even a nil one, gets HTTP 400. */
  companyIdRequired: z.boolean().default(false),
  /** Whether a `.svc` fault has the HTTP status of its `.asmx` counterpart, instead of 500. */
  svcFaultStatuses: z.boolean().default(false),
  /** What a `.svc` service does with a field that is out of order or in another namespace. */
  misplacedSvcFields: z.enum(['ignored', 'refused']).default('ignored'),
  /** White space between the elements of an inner document. */
  indentation: z.enum(['ignored', 'refused']).default('ignored'),

  /** The most rows in a Finder page, whatever `maxRows` asks for. */
  finderCeiling: z.int().min(1).optional(),
  /** Whether credits come back one by one, or all at the start of a minute. */
  rateWindow: z.enum(['sliding', 'fixed']).default('sliding'),
  /** What `maxRows` 0 gives. */
  finderZeroRows: z.enum(['all', 'none']).default('all'),
  /** Whether Finder `TRS` without a category lists bank and cash books too. */
  daybookFinderListsBanks: z.boolean().default(true),
  /** Whether reading a company needs `office` beside `code`. */
  officeReadNeedsOffice: z.boolean().default(false),
  /** Whether dimension lists hold the hidden ones. */
  hiddenDimensionsListed: z.boolean().default(true),
  /** What becomes of the elements that a dimension's save leaves out. */
  omittedFields: z.enum(['kept', 'cleared']).default('cleared'),
  /** What a list of addresses or bank accounts in a save does to the old one. */
  suppliedLists: z.enum(['replace', 'merge']).default('replace'),
  /** Whether answers spell March `2026/3`. */
  shortPeriods: z.boolean().default(false),

  /** The daybooks that allow free texts in the header: all, none, or these. */
  freeTexts: z.union([z.boolean(), z.array(z.string())]).default(true),
  /** Whether daybooks allow `currencydate` on a line. */
  lineDates: z.boolean().default(true),
  /** What happens to a text that is longer than its field. */
  longText: z.enum(['refused', 'cut']).default('refused'),
  /** What happens to a field that its header or line type does not have. */
  forbiddenFields: z.enum(['refused', 'ignored']).default('refused'),
  /** When a total line takes its account from the party: with `dim1` empty, or with `dim1` left out. */
  defaultAccountWhen: z.enum(['empty', 'absent']).default('empty'),
  /** Where an invoice number has to be new. */
  invoiceNumberScope: z.enum(['party', 'daybook', 'company']).default('party'),
  /** Whether `closevalue` must be `startvalue` plus the total line. */
  closeValueChecked: z.boolean().default(false),
  /** Whether a date outside the fiscal year raises the warning in periods 0 and 55. */
  systemPeriodWarning: z.boolean().default(false),
  /** Whether generated VAT lines count towards the limit of 1000 lines. */
  vatLinesCount: z.boolean().default(false),
  /** The largest gap that `autobalancevat` absorbs. */
  autoBalanceLimit: z.enum(['0.02', '0.01']).default('0.02'),
  /** What `rate` means for a foreign currency. */
  rateDirection: z.enum(['foreign-per-base', 'base-per-foreign']).default('foreign-per-base'),
  /** What counts on a line that has both `rate` and `basevalue`. */
  rateConflict: z.enum(['basevalue', 'rate']).default('basevalue'),
  /** Whether messages on elements carry `msgtype`. */
  messageTypes: z.boolean().default(true),

  /** The order of browse rows. With `account`, a transaction's lines are far apart. */
  browseRows: z.enum(['transaction', 'reversed', 'account']).default('transaction'),
  /** The order of browse columns. */
  browseColumns: z.enum(['requested', 'reversed']).default('requested'),
  /** Whether `optimize="true"` is honoured. */
  browseOptimizes: z.boolean().default(true),
  /** What a criterion does on a field that the browse code does not declare as one. */
  undeclaredCriteria: z.enum(['fault', 'applied']).default('fault'),
  /** How far a day reaches as the upper bound of a timestamp. */
  dayAsUpperBound: z.enum(['midnight', 'whole-day']).default('midnight'),
  /** How long a new transaction stays out of browse. */
  browseLagMs: z.int().min(0).default(0),
  /** Whether making a transaction final moves `head.modified`. */
  finalMovesModified: z.boolean().default(false),
  /** A browse of more rows than this ends in HTTP 524. */
  browseTimeoutRows: z.int().min(0).optional(),
  /** Whether users have every provisional transaction open, which takes it out of the status `normal`. */
  provisionalInUse: z.boolean().default(false),
  /** Whether a user has left a draft, a copy of the first transaction, which browse shows as number -1. */
  draft: z.boolean().default(false),
});

/** Behaviours that only a live account could settle. An adapter should work with every value of each. */
export type TwinfieldVariants = z.input<typeof variantsSchema>;
export type Variants = z.output<typeof variantsSchema>;
