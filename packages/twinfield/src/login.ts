import type { Poster } from '@crossledger/core/adapter';
import type { Twinfield, TwinfieldLogin } from './api.js';
import { TwinfieldClient } from './client/client.js';
import { Connection } from './client/connection.js';
import { listCompanies } from './companies/companies.js';
import { parseOptions, schemas, type TwinfieldLoginOptions, type TwinfieldOptions } from './options.js';
import type { Dated } from './posting/period.js';
import { openCompany } from './twinfield.js';

/** A login from which to list and open companies. Nothing is sent until the first call. */
export function createTwinfieldLogin(options: TwinfieldLoginOptions): TwinfieldLogin {
  const connection = new Connection(parseOptions(schemas.login, options));
  const opened = new Map<string, Twinfield>();
  const posters = new Map<string, Poster<Dated>>();
  const login: TwinfieldLogin = {
    companies: (call) => listCompanies(new TwinfieldClient(connection, undefined), call?.signal),
    open(company, companyOptions) {
      const settings = parseOptions(schemas.company, { ...companyOptions, company });
      const key = JSON.stringify(settings);
      const ledger = opened.get(key) ?? openCompany(connection, settings, login, posters);
      opened.set(key, ledger);
      return ledger;
    },
  };
  return login;
}

/** One company's books in Twinfield. Nothing is sent until the first call. */
export function createTwinfield(options: TwinfieldOptions): Twinfield {
  const settings = parseOptions(schemas.both, options);
  const { company, ...companyOptions } = schemas.company.strip().parse(settings);
  return createTwinfieldLogin(schemas.login.strip().parse(settings)).open(company, companyOptions);
}
