/** How often one write may be sent, the first time included. */
export const MAX_SENDS = 3;

/**
 * When to look for an unanswered write, as shares of `settleMs`. Most lost answers belong to writes that did land, so
 * the first look comes early. Only the last one allows a resend.
 */
export const LOOK_UP_SHARES: readonly number[] = [1 / 32, 1 / 4, 1];
