import type { Problem } from '../../errors.js';
import type { Warning } from '../../results.js';

/** What translating one draft brings up. A warning is kept once per kind and field, however many lines have it. */
export class Remarks {
  readonly problems: Problem[] = [];
  readonly warnings: Warning[] = [];

  warn(warning: Warning): void {
    const known = this.warnings.some(({ code, field }) => code === warning.code && field === warning.field);
    if (!known) this.warnings.push(warning);
  }
}
