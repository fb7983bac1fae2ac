import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { document, fault, SECRETS, soap, stubbed } from '../../test/stub.js';

const OFFICES = document('<offices result="1"/>');
const page =
  (status, headers = {}) =>
  () =>
    new Response('<!DOCTYPE html><html>Oops', { status, headers: { 'content-type': 'text/html', ...headers } });
const svcFault = (name) => () =>
  new Response(
    soap(
      `<s:Fault><detail><SecurityFault><Code>${name}</Code><Message>No.</Message></SecurityFault></detail></s:Fault>`,
    ),
    { status: 500 },
  );

describe('faults', () => {
  it.each([
    ['100', 'Unexpected', 'unavailable', 5, 1],
    ['101', 'HeaderIsMissing', 'refused', 1, 1],
    ['102', 'AccessDenied', 'permission', 1, 1],
    ['103', 'LogonInvalid', 'authentication', 2, 2],
    ['104', 'LogonDeleted', 'authentication', 1, 1],
    ['105', 'LogonDisabled', 'authentication', 1, 1],
    ['106', 'OrganisationInactive', 'permission', 1, 1],
    ['107', 'SmsSendFailed', 'authentication', 1, 1],
    ['108', 'InvalidCluster', 'unavailable', 6, 6],
    ['109', 'SelectCompanyFailed', 'permission', 1, 1],
    ['110', 'InvalidLogonServer', 'authentication', 1, 1],
    ['122', 'ClientInvalid', 'permission', 1, 1],
    ['168', 'SameUserIsAlreadyLoggedIn', 'authentication', 1, 1],
    ['169', 'LoggedOffByTwinfield', 'authentication', 1, 1],
    ['186', 'InvalidZlibData', 'refused', 1, 1],
    ['187', 'InvalidXmlData', 'refused', 1, 1],
    ['351', 'AccessTokenUserCodeMissing', 'permission', 1, 1],
    ['352', 'AccessTokenOrganisationCodeMissing', 'permission', 1, 1],
    ['353', 'AccessTokenOrganisationIdMissing', 'permission', 1, 1],
    ['354', 'AccessTokenInvalid', 'authentication', 2, 2],
    ['358', 'AccessTokenValidationUnavailable', 'unavailable', 5, 5],
    ['359', 'CompanyRequired', 'invalid-config', 1, 1],
    ['360', 'TokenAndSessionExist', 'refused', 1, 1],
    ['361', 'CompanyIdAndCodeExist', 'refused', 1, 1],
    ['362', 'CompanyNotSupported', 'unsupported', 1, 1],
    ['383', 'PayFormatNotSupported', 'unsupported', 1, 1],
    ['384', 'PayTypeNotSupported', 'unsupported', 1, 1],
  ])('%s (%s) is %s, after %i tries of a read and %i of a write', async (number, name, code, reads, writes) => {
    const { twinfield, sent } = stubbed([
      [/processxml/, () => fault(number)],
      [/GetYears/, svcFault(name)],
    ]);
    await expect(twinfield.companies()).rejects.toMatchObject({
      code,
      vendorCode: number,
      retryable: code === 'unavailable',
    });
    await expect(twinfield.periods()).rejects.toMatchObject({ code, vendorCode: name });
    await expect(twinfield.makeFinal('MEMO/1')).rejects.toMatchObject({ code });
    expect([/offices/, /GetYears/, /action="post"/].map((request) => sent(request).length)).toEqual([
      reads,
      reads,
      writes,
    ]);
  });

  it.each([
    [200, 'unavailable', 1],
    [400, 'refused', 1],
    [401, 'authentication', 2],
    [403, 'permission', 1],
    [429, 'rate-limited', 5],
    [502, 'unavailable', 1],
    [524, 'timeout', 1],
  ])('a page with HTTP %i is %s, and a write is sent %i times', async (status, code, writes) => {
    const { twinfield, sent } = stubbed([[/processxml/, page(status)]]);
    await expect(twinfield.makeFinal('MEMO/1')).rejects.toMatchObject({ code });
    expect(sent(/processxml/)).toHaveLength(writes);
  });

  it('shows no secret, also when the server echoes one', async () => {
    const echo = `the-access-token ${SECRETS.clientSecret} ${SECRETS.refreshToken}`;
    const events = [];
    const { twinfield } = stubbed(
      [
        [
          /offices/,
          [
            new Response(soap(`<s:Fault><faultstring>${echo}</faultstring></s:Fault>`), { status: 500 }),
            document(`<list result="0" msg="${echo}"/>`),
          ],
        ],
      ],
      { onEvent: (event) => events.push(event) },
    );
    const errors = [
      await twinfield.companies().catch((error) => error),
      await twinfield.companies().catch((error) => error),
    ];
    expect(errors.map(({ vendorText }) => vendorText)).toEqual(Array(2).fill('[redacted] [redacted] [redacted]'));
    expect(inspect([errors, events, twinfield], { depth: 9 })).not.toMatch(
      /the-(access-token|client-secret|refresh-token)/,
    );
  });
});

describe('fair use', () => {
  it('waits at least as long as Retry-After says', async () => {
    const { twinfield, clock } = stubbed([[/offices/, [page(429, { 'retry-after': '17' }), OFFICES]]]);
    await twinfield.companies();
    expect(clock.slept).toEqual([17_250]);
  });

  it('waits for its oldest credit when none is left, across the companies of a login', async () => {
    const left = (count) =>
      new Response(OFFICES, { headers: { 'content-type': 'text/xml', 'x-ratelimit-remaining': String(count) } });
    const { twinfield, clock, sent } = stubbed([[/offices/, [left(1), left(0), left(0)]]]);
    await twinfield.companies();
    clock.advance(20_000);
    await twinfield.companies();
    expect(clock.slept).toEqual([]);
    await twinfield.open('002').processXml('<list><type>offices</type></list>');
    expect([clock.slept, sent(/connect\/token/).length]).toEqual([[40_250], 1]);
  });

  it('sends one request at a time', async () => {
    let [open, most] = [0, 0];
    const slow = async () => {
      most = Math.max(most, ++open);
      await new Promise((resolve) => setImmediate(resolve));
      open--;
      return OFFICES;
    };
    const { twinfield } = stubbed([[/offices/, slow]]);
    await Promise.all(
      ['A', 'B', 'C'].map((code) => twinfield.open(code).processXml('<list><type>offices</type></list>')),
    );
    expect(most).toBe(1);
  });
});
