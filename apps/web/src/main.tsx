import { type JSX, render } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { OutboxPage } from './outbox-page.js';
import { Field } from './parts/controls.js';
import { type Place, usePlace } from './place.js';
import { RunPage } from './run-page.js';
import { RunsPage } from './runs-page.js';
import { SIGNED_OUT, session } from './server.js';
import { StartPage } from './start/start-page.js';

function SignIn({ wasRefused, onToken }: { readonly wasRefused: boolean; onToken(token: string): void }): JSX.Element {
  const [token, setToken] = useState('');
  const submit = (event: Event): void => {
    event.preventDefault();
    onToken(token.trim());
  };
  return (
    <form class="card narrow" onSubmit={submit}>
      <h1>Sign in</h1>
      {wasRefused && (
        <p class="notice bad" role="alert">
          The server does not know that token. It makes a new one each time it starts.
        </p>
      )}
      <p>
        Open the link that <code>crossledger serve</code> printed, or paste its token here.
      </p>
      <Field label="Token" type="password" value={token} onChange={setToken} />
      <button type="submit" class="primary">
        Sign in
      </button>
    </form>
  );
}

function Page({ parts: [first, id, tab], query }: Place): JSX.Element {
  if (first === 'new') return <StartPage key={query.like} like={query.like} />;
  if (first === 'outbox') return <OutboxPage />;
  return first === 'runs' && id ? <RunPage key={id} id={id} tab={tab} query={query} /> : <RunsPage />;
}

function App(): JSX.Element {
  const place = usePlace();
  const [refused, setRefused] = useState<string>();
  const [author, setAuthor] = useState(session.author());
  const [, redraw] = useState({});
  useEffect(() => addEventListener(SIGNED_OUT, () => setRefused(session.token())), []);
  const isSignedIn = session.token() !== '' && session.token() !== refused;
  const section = place.parts[0] === 'new' || place.parts[0] === 'outbox' ? place.parts[0] : '';
  const signIn = (token: string): void => {
    session.setToken(token);
    setRefused(undefined);
    redraw({});
  };
  const rename = (name: string): void => {
    session.setAuthor(name);
    setAuthor(name);
  };
  return (
    <>
      <header class="top">
        <a class="brand" href="#/">
          <img src="/icon.svg" alt="" width="24" height="24" /> Crossledger
        </a>
        <nav aria-label="Main">
          {[
            ['', 'Runs'],
            ['new', 'New run'],
            ['outbox', 'Outbox'],
          ].map(([path, name]) => (
            <a key={name} href={`#/${path}`} aria-current={section === path ? 'page' : undefined}>
              {name}
            </a>
          ))}
        </nav>
        <Field label="Reviewer" placeholder="Your name" value={author} onChange={rename} />
      </header>
      <main>{isSignedIn ? <Page {...place} /> : <SignIn wasRefused={Boolean(refused)} onToken={signIn} />}</main>
    </>
  );
}

render(<App />, document.body);
