import type { ColumnRole } from '../roles.js';
import type { Roles } from './amounts.js';

/** Why a table cannot be read without being told more. */
export class Doubt {
  /**
   * `missing`: no column fits. `rivals`: several do. `unproven`: one does, but nothing in the file confirms it.
   * `one-or-two`: a row can be one posting or two, and the choices are in that order.
   * `unbalanced`: the journals do not balance under the likeliest reading, and the file does not show why.
   */
  readonly kind: 'missing' | 'rivals' | 'unproven' | 'one-or-two' | 'unbalanced';
  readonly role: ColumnRole;
  /** The choices that would settle it. */
  readonly choices: readonly Roles[];

  constructor(kind: Doubt['kind'], role: ColumnRole, choices: readonly Roles[] = []) {
    this.kind = kind;
    this.role = role;
    this.choices = choices;
  }
}
