import { type ReactElement, useState } from 'react';
import { LinkError, readFragment } from '../../../lessons/fragment.ts';
import { useTexts } from '../../language/texts.ts';
import { Failure } from '../Failure.tsx';
import { Section } from '../Section.tsx';
import { reopen } from './store.ts';
import { builderTexts } from './texts.ts';

/** Takes a link back into the builder. */
export function ReopenForm(): ReactElement {
  const texts = useTexts(builderTexts);
  const [text, setText] = useState('');
  const [failure, setFailure] = useState('');
  const open = async (): Promise<void> => {
    const link = readFragment(text);
    if (!link) throw new LinkError('invalid');
    await reopen(link);
    setText('');
    setFailure('');
  };
  return (
    <Section title={texts.reopen}>
      <form
        className="copyable"
        onSubmit={(event) => {
          event.preventDefault();
          open().catch((error: Error) => setFailure(error.message));
        }}
      >
        <label className="field">
          {texts.earlierLink}
          <input required value={text} onChange={({ target }) => setText(target.value)} />
        </label>
        <button className="button">{texts.open}</button>
      </form>
      <Failure text={failure} />
    </Section>
  );
}
