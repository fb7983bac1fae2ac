import type { Amount, Balance } from '@crossledger/core';

// Entries are compared by hashes, which is what makes a million lines quick. Balances are summed exactly beside them.

const LANE = 2 ** 26;
/** The two largest primes below it, so that a product of two residues is an exact number. */
const P = 67_108_859;
const Q = 67_108_837;

/** 32 bits. */
export function hashText(text: string, seed = 0): number {
  let hash = seed ^ 0x811c9dc5;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x5bd1e995);
    hash ^= hash >>> 15;
  }
  return Math.imul(hash ^ text.length, 0x85ebca6b) ^ (hash >>> 13);
}

const joined = (high: number, low: number): number => (high >>> 6) * LANE + (low >>> 6);

/** 52 bits, and 0 only for an empty text. */
export const wideHash = (text: string): number =>
  text === '' ? 0 : joined(hashText(text, 1), hashText(text, 0x3c6ef372)) || 1;

function stir(hash: number, word: number, factor: number): number {
  const stirred = Math.imul(hash ^ word, factor);
  return stirred ^ (stirred >>> 15);
}

function lane(a: number, b: number, seed: number, factor: number): number {
  const first = stir(stir(seed, a | 0, factor), (a / 2 ** 32) | 0, factor);
  return stir(stir(stir(first, b | 0, factor), (b / 2 ** 32) | 0, factor), seed, factor);
}

/** One hash of 52 bits for two whole numbers, in that order. */
export function mix(a: number, b: number): number {
  return joined(lane(a, b, 0x1b873593, 0x85ebca6b | 0), lane(a, b, 0x27d4eb2f, 0xc2b2ae35 | 0));
}

/** An amount in cents, modulo a prime. Further decimals multiply it by the inverse of ten, so sums still add up. */
function residue(amount: Amount, prime: number, tenth: number): number {
  const isNegative = amount.charCodeAt(0) === 45;
  let value = 0;
  let decimals = 0;
  for (let at = isNegative ? 1 : 0; at < amount.length; at++) {
    const digit = amount.charCodeAt(at) - 48;
    if (digit < 0) decimals = amount.length - at - 1;
    else value = (value < 1e14 ? value : value % prime) * 10 + digit;
  }
  if (value >= prime) value %= prime;
  for (; decimals !== 2; decimals += decimals < 2 ? 1 : -1) value = (value * (decimals < 2 ? 10 : tenth)) % prime;
  return isNegative && value > 0 ? prime - value : value;
}

const tenthOf = (prime: number): number =>
  [1, 3, 7, 9].map((times) => (times * prime + 1) / 10).find(Number.isInteger) ?? 0;
const [P_TENTH, Q_TENTH] = [tenthOf(P), tenthOf(Q)];

function modulo(value: number, prime: number): number {
  const rest = value - Math.floor(value / prime) * prime;
  return rest < 0 ? rest + prime : rest;
}

/** 52 bits for the net per account. The hash of a sum is the sum of the hashes, and no money at all is 0. */
export function moneyHash(lines: readonly Balance[]): number {
  let high = 0;
  let low = 0;
  for (const { account, amount } of lines) {
    high = modulo(high + ((hashText(account, 2) >>> 7) + 1) * residue(amount, P, P_TENTH), P);
    low = modulo(low + ((hashText(account, 0x7f4a7c15) >>> 7) + 1) * residue(amount, Q, Q_TENTH), Q);
  }
  return high * LANE + low;
}

function combined(a: number, b: number, sign: number): number {
  const highA = Math.floor(a / LANE);
  const highB = Math.floor(b / LANE);
  return modulo(highA + sign * highB, P) * LANE + modulo(a - highA * LANE + sign * (b - highB * LANE), Q);
}

export const plus = (a: number, b: number): number => combined(a, b, 1);
export const minus = (a: number, b: number): number => combined(a, b, -1);

/** Adds an amount under a label to a hash of 26 bits, in which the order and the split of lines do not count. */
export function withLabel(hash: number, account: string, label: string, amount: Amount): number {
  return modulo(hash + ((hashText(label, hashText(account)) >>> 7) + 1) * residue(amount, P, P_TENTH), P) | 0;
}

export const plusLabel = (a: number, b: number): number => (a + b) % P;
