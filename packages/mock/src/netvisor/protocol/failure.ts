/** The categories are the vendor's. Their statuses are not published: these follow what each one means in HTTP. */
export const HTTP_STATUS = {
  AUTHENTICATION_FAILED: 401,
  INVALID_DATA: 400,
  INVALID_DATA_SIZE: 413,
  DUPLICATE_DATA: 409,
  REQUEST_NOT_UNIQUE: 409,
  PERIOD_LOCK: 400,
  SERVICE_ACCESS_ERROR: 403,
  SYSTEM_MAINTENANCE: 503,
  TECHNICAL_ERROR: 500,
} as const;

export type FailureCategory = keyof typeof HTTP_STATUS;

/** Ends a call with a FAILED envelope. It never leaves the service. */
export class Failure extends Error {
  readonly category: FailureCategory;
  /** The text goes into the answer as it is, even if that breaks the XML. */
  readonly unescaped: boolean;

  constructor(category: FailureCategory, text: string, { unescaped = false } = {}) {
    super(text);
    this.category = category;
    this.unescaped = unescaped;
  }
}

export function invalid(text: string): never {
  throw new Failure('INVALID_DATA', text);
}
