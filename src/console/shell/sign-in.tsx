import { type ReactNode, useState } from 'react';
import { setSession } from '../api/token.js';
import { Field } from '../parts/field.js';
import { Notice } from '../parts/notice.js';
import mark from './mark.svg';

export function SignIn({ refusal }: { refusal?: string }): ReactNode {
  const [typed, setTyped] = useState('');
  return (
    <main className="alone">
      <form
        className="panel sign-in stack"
        onSubmit={(event) => {
          event.preventDefault();
          setSession({ token: typed.trim().replace(/^Bearer +/i, '') });
        }}
      >
        <img src={mark} alt="" width={36} height={36} />
        <h1>Sign in to fpcm</h1>
        {refusal && <Notice tone="bad">{refusal}</Notice>}
        <Field label="Token" hint="It is kept only until you close this tab.">
          <input
            type="password"
            required
            autoComplete="off"
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </Field>
        <button type="submit" className="primary">
          Sign in
        </button>
        <p className="muted">
          Open the link that <code>fpcm serve</code> printed, or ask an administrator to run{' '}
          <code>fpcm token create</code>.
        </p>
      </form>
    </main>
  );
}
