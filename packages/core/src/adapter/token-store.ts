export interface StoredToken {
  readonly refreshToken: string;
  /** A digest of the `refreshToken` option that this one took over from. When the option changes, it counts again. */
  readonly replaces?: string;
}

/** Keeps one login's refresh token between runs. */
export interface TokenStore {
  load(): Promise<StoredToken | undefined>;
  save(token: StoredToken): Promise<void>;
}
