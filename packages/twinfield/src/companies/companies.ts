import type { Company } from '@crossledger/core';
import { compact } from '@crossledger/core/adapter';
import { children, textOf } from '@crossledger/wire';
import { request, type TwinfieldClient } from '../client/client.js';
import { required } from '../client/values.js';

export async function listCompanies(client: TwinfieldClient<undefined>, signal?: AbortSignal): Promise<Company[]> {
  const answer = await client.accepted(request('list', { type: 'offices' }), 'to list the companies', signal);
  return children(answer, 'office').map(({ text, attributes }) =>
    compact({ code: required(text.trim(), "a company's code"), name: attributes.name || undefined }),
  );
}

export async function readCompany(client: TwinfieldClient, signal?: AbortSignal): Promise<Company> {
  const code = client.company;
  // The documentation asks for `code` alone, and one client also needed `office`.
  const document = request('read', { type: 'office', office: code, code });
  const answer = await client.accepted(document, `to read company ${code}`, signal);
  const currency = textOf(answer, 'general', 'basecurrency') ?? textOf(answer, 'basecurrency');
  return compact({ code, name: textOf(answer, 'name'), currency });
}
