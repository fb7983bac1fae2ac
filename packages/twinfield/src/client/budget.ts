const WINDOW_MS = 60_000;
// The server starts counting a little after we do.
const SLACK_MS = 250;

/**
 * The credits that a login has left, by the server's last word and our own spending since. It takes the minute to be a
 * sliding one, which is also safe when it is a fixed one.
 */
export class Budget {
  #spent: { readonly at: number; readonly credits: number }[] = [];
  #report: { readonly at: number; readonly remaining: number } | undefined;

  /** How long to wait before a request of this cost. */
  waitMs(credits: number, now: number): number {
    if (this.#report === undefined) return 0;
    let available = this.#report.remaining;
    if (available >= credits) return 0;
    // What others spent from the same bucket comes back within a minute of the report.
    let freeAt = this.#report.at;
    for (const spent of this.#spent) {
      available += spent.credits;
      if (available < credits) continue;
      freeAt = spent.at;
      break;
    }
    return Math.max(0, freeAt + WINDOW_MS + SLACK_MS - now);
  }

  record(credits: number, { status, headers }: { status: number; headers: Headers }, now: number): void {
    this.#spent = this.#spent.filter(({ at }) => at > now - WINDOW_MS);
    const counts = ['x-ratelimit-remaining', 'x-ratelimit-clientid-remaining']
      .map((name) => headers.get(name)?.trim() ?? '')
      .filter((text) => /^-?\d+$/.test(text));
    // After a 429, `Retry-After` knows better than this estimate.
    const known = counts.length > 0 && status !== 429;
    this.#report = known ? { at: now, remaining: Math.min(...counts.map(Number)) } : undefined;
    if (status !== 429) this.#spent.push({ at: now, credits });
  }
}
