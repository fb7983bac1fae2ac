import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Check, Field } from '../parts/controls.js';
import type { RunRequest } from './request.js';

interface Props {
  readonly request: RunRequest;
  onChange(part: RunRequest): void;
}

/** A field for codes with commas between them. */
export function Codes(props: {
  readonly label: string;
  readonly placeholder: string;
  readonly codes: readonly string[] | undefined;
  onChange(codes: string[] | undefined): void;
}): JSX.Element {
  const [text, setText] = useState(props.codes?.join(', '));
  const change = (typed: string): void => {
    const codes = typed.split(',').flatMap((code) => code.trim() || []);
    setText(typed);
    props.onChange(codes.length > 0 ? codes : undefined);
  };
  return <Field label={props.label} placeholder={props.placeholder} value={text} onChange={change} />;
}

export function AccountsCard({ request, onChange }: Props): JSX.Element {
  return (
    <section class="card">
      <h2>One account: the bank, or a sister company</h2>
      <p class="quiet">
        Write 1660=2860 where the two sides have different codes. For a bank statement you can leave this empty, and the
        account that fits is found.
      </p>
      <div class="row">
        <Codes
          label="Only these accounts"
          placeholder="all"
          codes={request.accounts}
          onChange={(accounts) => onChange({ accounts })}
        />
        <Field
          label="Compare in the currency"
          placeholder="the books' own"
          value={request.currency}
          onChange={(text) => onChange({ currency: text.trim() || undefined })}
        />
      </div>
      <Check
        label="The right side has the opposite signs, as another company's books do"
        checked={request.mirror}
        onChange={(mirror) => onChange({ mirror })}
      />
    </section>
  );
}
