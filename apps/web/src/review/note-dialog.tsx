import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { counted } from '../locale.js';
import { Field } from '../parts/controls.js';

export function NoteDialog({ count, onClose }: { readonly count: number; onClose(note?: string): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [note, setNote] = useState('');
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const submit = (event: Event): void => {
    event.preventDefault();
    if (note.trim() !== '') onClose(note);
  };
  return (
    <dialog ref={dialog} aria-labelledby="note-title" onClose={() => onClose()}>
      <form onSubmit={submit}>
        <h2 id="note-title">Explain {counted(count, 'difference')}</h2>
        <p class="quiet">The note goes into the reports, and stays for as long as the journals do not change.</p>
        <Field label="Note" value={note} onChange={setNote} />
        <div class="row">
          <button type="submit" class="primary">
            Save the note
          </button>
          <button type="button" onClick={() => onClose()}>
            Cancel
          </button>
        </div>
      </form>
    </dialog>
  );
}
