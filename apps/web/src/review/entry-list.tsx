import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { PointRow } from '../answers.js';
import { day, money } from '../locale.js';
import type { Rows } from './paging.js';

const ROW_HEIGHT = 60;
/** More than any screen shows at once. */
export const DRAWN = 30;

interface Props {
  readonly rows: Rows;
  readonly first: number;
  readonly cursor: number;
  isSelected(row: PointRow): boolean;
  onScroll(first: number): void;
  onCursor(index: number): void;
  onToggle(row: PointRow): void;
}

/** Draws only the rows that are in view. */
export function EntryList({ rows, first, cursor, isSelected, onScroll, onCursor, onToggle }: Props): JSX.Element {
  const total = rows.total ?? 0;
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = frame.current;
    if (view)
      view.scrollTop = Math.max(
        Math.min(view.scrollTop, cursor * ROW_HEIGHT),
        (cursor + 1) * ROW_HEIGHT - view.clientHeight,
      );
  }, [cursor]);
  const indexes = Array.from({ length: Math.max(0, Math.min(DRAWN, total - first)) }, (_, i) => first + i);
  return (
    <div
      class="entries"
      ref={frame}
      onScroll={({ currentTarget }) => onScroll(Math.max(0, Math.floor(currentTarget.scrollTop / ROW_HEIGHT) - 3))}
    >
      <ul style={{ height: `${total * ROW_HEIGHT}px` }} aria-label="Entries">
        {indexes.map((index) => {
          const row = rows.at(index);
          return (
            <li
              key={index}
              class={index === cursor ? 'current' : ''}
              style={{ top: `${index * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px` }}
              aria-setsize={total}
              aria-posinset={index + 1}
            >
              {row && (
                <>
                  <input
                    type="checkbox"
                    aria-label={`Select ${row.headline}, ${money(row.amount)}`}
                    checked={isSelected(row)}
                    onChange={() => onToggle(row)}
                  />
                  <button type="button" aria-current={index === cursor} onClick={() => onCursor(index)}>
                    <strong>{row.headline}</strong>
                    <span class="number">{row.amount !== '0.00' && money(row.amount)}</span>
                    <span class="quiet">
                      {[day(row.date), row.reference, row.description].filter(Boolean).join(' · ')}
                    </span>
                    <span class="number">
                      {row.decision ? (
                        <span class="tag good">{row.decision}</span>
                      ) : (
                        row.isNew && <span class="tag warn">New</span>
                      )}
                    </span>
                  </button>
                </>
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
