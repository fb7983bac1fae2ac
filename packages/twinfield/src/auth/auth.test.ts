import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '#fixtures/support';
import { document, fault, SECRETS, stubbed } from '../../test/stub.js';
import { authorizeTwinfield, createTwinfield, fileTokenStore } from '../index.js';

const offices = [/offices/, document('<offices result="1"/>')];
const cluster = (url) => () => Response.json({ 'twf.clusterUrl': url });
const tokens = (more) => () => Response.json({ access_token: 'access', expires_in: 3000, ...more });
const sentTokens = (sent) => sent(/connect\/token/).map(({ body }) => new URLSearchParams(body).get('refresh_token'));

describe('the access token', () => {
  it('is asked for with the Basic header, once for calls that start together, and again before it expires', async () => {
    const { twinfield, sent, clock } = stubbed([offices, [/connect\/token/, tokens()]]);
    await Promise.all([twinfield.companies(), twinfield.companies()]);
    clock.advance(2600_000);
    await twinfield.companies();
    expect(sent(/connect\/token/)).toMatchObject([
      {
        url: 'https://login.twinfield.com/auth/authentication/connect/token',
        headers: { authorization: `Basic ${btoa('the-client:the-client-secret')}` },
        body: 'grant_type=refresh_token&refresh_token=the-refresh-token',
      },
    ]);
    clock.advance(200_000);
    await twinfield.companies();
    expect([sent(/connect\/token/).length, sent(/accesstokenvalidation/).length]).toEqual([2, 1]);
  });

  it('is not asked for again after a refusal', async () => {
    const { twinfield, requests } = stubbed([
      [/connect\/token/, () => Response.json({ error: 'invalid_grant' }, { status: 400 })],
    ]);
    await expect(twinfield.companies()).rejects.toMatchObject({
      code: 'authentication',
      vendorCode: 'invalid_grant',
      notProcessed: true,
    });
    expect(requests).toHaveLength(1);
  });

  it.each([{ refreshToken: undefined }, { grantType: 'client_credentials' }])(
    'cannot come from client credentials: %o',
    (options) => {
      expect(() => createTwinfield({ company: '1', ...SECRETS, ...options })).toThrow(
        expect.objectContaining({ code: 'invalid-config', hint: expect.stringContaining('no client credentials') }),
      );
    },
  );
});

describe('the cluster', () => {
  it('is looked up again on fault 108', async () => {
    const { twinfield, sent } = stubbed([
      [/validation/, [cluster('https://api.one.twinfield.com'), cluster('https://api.two.twinfield.com/')]],
      [/api\.one/, () => fault('108')],
      offices,
    ]);
    await twinfield.companies();
    expect(sent(/offices/).at(-1).url).toBe('https://api.two.twinfield.com/webservices/processxml.asmx');
  });

  it.each([
    'http://api.accounting.twinfield.com',
    'https://twinfield.com.example',
    'https://not-twinfield.com',
    'https://api.twinfield.com@host.example',
    'https://api.twinfield.com:8443',
    'http://127.0.0.1:2',
    'nonsense',
  ])('gets no token when it is %s', async (url) => {
    const { twinfield, sent } = stubbed([[/validation/, cluster(url)], offices], { loginUrl: 'http://127.0.0.1:1' });
    await expect(twinfield.companies()).rejects.toMatchObject({ code: 'bad-response' });
    expect(sent(/webservices/)).toEqual([]);
  });

  it('needs its scope', async () => {
    await expect(stubbed([[/validation/, () => Response.json({})]]).twinfield.companies()).rejects.toMatchObject({
      code: 'permission',
      hint: expect.stringContaining('twf.organisation'),
    });
  });
});

describe('a refresh token that changes', () => {
  const rotating = () => [
    /connect\/token/,
    ({ body }) => tokens({ refresh_token: `${new URLSearchParams(body).get('refresh_token')}+` })(),
  ];

  it('survives a restart in a private file, until the option itself is changed', async () => {
    const path = join(scratchFolder(), 'deep', 'token.json');
    const start = async (options) => {
      const { twinfield, sent } = stubbed([offices, rotating()], { tokenStore: fileTokenStore(path), ...options });
      await twinfield.companies();
      return sentTokens(sent)[0];
    };
    expect([
      await start(),
      await start(),
      await start({ refreshToken: undefined }),
      await start({ refreshToken: 'other' }),
    ]).toEqual(['the-refresh-token', 'the-refresh-token+', 'the-refresh-token++', 'other']);
    expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  it('is not lost when the store fails once', async () => {
    const saved = [];
    const save = async (token) => {
      if (saved.push(token.refreshToken) === 1) throw new Error('Disk full');
    };
    const { twinfield } = stubbed([offices, rotating()], { tokenStore: { load: async () => undefined, save } });
    await expect(twinfield.companies()).rejects.toMatchObject({ code: 'invalid-config' });
    await twinfield.companies();
    expect(saved).toEqual(['the-refresh-token+', 'the-refresh-token+']);
  });

  it('is never quoted from a damaged file', async () => {
    const path = join(scratchFolder(), 'token.json');
    writeFileSync(path, '{"refreshToken": hunter2');
    await expect(fileTokenStore(path).load()).rejects.toThrow(`Cannot read the token file ${path}.`);
  });
});

describe('consent', () => {
  const start = (answer) => {
    const { settings, sent } = stubbed([[/connect\/token/, answer]]);
    return { sent, ...authorizeTwinfield({ ...settings, redirectUri: 'https://app.example/back' }) };
  };

  it('asks for every scope that is needed later, and trades the code for a refresh token', async () => {
    const { url, state, complete, sent } = start(tokens({ refresh_token: 'fresh' }));
    expect(Object.fromEntries(new URL(url).searchParams)).toMatchObject({
      response_type: 'code',
      state,
      scope: 'openid twf.user twf.organisation twf.organisationUser offline_access',
    });
    await expect(complete('/back?code=1&state=other')).rejects.toThrow('state differs');
    expect(await complete(`/back?code=the-code&state=${state}`)).toBe('fresh');
    expect(sent(/token/).map(({ body }) => body)).toEqual([
      'grant_type=authorization_code&code=the-code&redirect_uri=https%3A%2F%2Fapp.example%2Fback',
    ]);
  });

  it('fails at once without offline access', async () => {
    const { state, complete } = start(tokens());
    await expect(complete(`?code=1&state=${state}`)).rejects.toMatchObject({
      hint: expect.stringContaining('offline_access'),
    });
  });
});
