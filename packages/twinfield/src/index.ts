export type { StoredToken, TokenStore } from '@crossledger/core/adapter';
export type { XmlElement } from '@crossledger/wire';
export type { Twinfield, TwinfieldLogin } from './api.js';
export { authorizeTwinfield, type TwinfieldAuthorization } from './auth/authorization.js';
export { fileTokenStore } from './auth/token-store.js';
export type { BrowseColumn, BrowseRow } from './browse/browse.js';
export type { BrowseCriterion, BrowseQuery } from './browse/query.js';
export type { FinderQuery } from './client/finder.js';
export { twinfieldConnector } from './connector.js';
export type { FixedAsset } from './dimensions/dimensions.js';
export { createTwinfield, createTwinfieldLogin } from './login.js';
export type { MatchResult, MatchSet } from './open-items/matching.js';
export type {
  TwinfieldCompanyOptions,
  TwinfieldLoginOptions,
  TwinfieldOptions,
  TwinfieldPostingOptions,
} from './options.js';
