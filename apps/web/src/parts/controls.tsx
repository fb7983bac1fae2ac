import type { ComponentChildren, JSX } from 'preact';

const KINDS = {
  text: { type: 'text' },
  date: { type: 'date' },
  search: { type: 'search' },
  password: { type: 'password' },
} as const;

interface FieldProps {
  readonly label: string;
  readonly value: string | undefined;
  onChange(value: string): void;
}

export function Field({
  label,
  value = '',
  onChange,
  type,
  ...rest
}: FieldProps & {
  readonly type?: keyof typeof KINDS;
  readonly placeholder?: string;
  readonly id?: string;
}): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        {...rest}
        {...KINDS[type ?? 'text']}
        value={value}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
    </label>
  );
}

export function Choice({
  label,
  value = '',
  onChange,
  options,
}: FieldProps & { readonly options: readonly (readonly [string, string])[] }): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <select value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {options.map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Check({
  label,
  checked,
  onChange,
}: {
  readonly label: string;
  readonly checked: boolean | undefined;
  onChange(checked: boolean): void;
}): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={checked === true}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />{' '}
      {label}
    </label>
  );
}

export function FileButton({ label, onFile }: { readonly label: string; onFile(file: File): void }): JSX.Element {
  const chosen = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    if (input.files?.[0]) onFile(input.files[0]);
    input.value = '';
  };
  return (
    <label class="button">
      {label}
      <input class="hidden" type="file" onChange={chosen} />
    </label>
  );
}

/** A table that may be wider than the page. */
export function Wide({
  label,
  children,
}: {
  readonly label: string;
  readonly children: ComponentChildren;
}): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
    <section class="wide" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

export function Head({ columns }: { readonly columns: readonly string[] }): JSX.Element {
  // A name that starts with ">" is that of a column of numbers.
  return (
    <thead>
      <tr>
        {columns.map((name) => (
          <th key={name} scope="col" class={name.startsWith('>') ? 'number' : ''}>
            {name.replace(/^>/, '')}
          </th>
        ))}
      </tr>
    </thead>
  );
}
