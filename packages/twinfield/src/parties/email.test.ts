import { expect, it } from 'vitest';
import { isEmailAddress } from './email.js';

it.each([' a@b.nl\t', "!#$%&'*+-/=?^_`{|}~@b.nl", 'a..b@c.nl', 'a@b', 'a@-b_.c-', '1@2.3'])('accepts %j', (text) =>
  expect(isEmailAddress(text)).toBe(true),
);

it.each([
  '',
  'a',
  '@b',
  'a@',
  '.a@b',
  'a.@b',
  'a@.b',
  'a@b.',
  'a@b..c',
  '"a"@b',
  'a b@c',
  'a@b@c',
  'a,b@c',
  'a@b+c',
  'a@[1.2]',
  'ä@b',
])('refuses %j', (text) => expect(isEmailAddress(text)).toBe(false));
