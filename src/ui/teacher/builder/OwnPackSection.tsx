/** A teacher's own missions: bringing them in, and choosing how students get them. */
import { type ReactElement, useState } from 'react';
import { digest } from '../../../base/digest.ts';
import { fitsInLink } from '../../../lessons/make-link.ts';
import { useTexts } from '../../language/texts.ts';
import { keepPack } from '../../saves/storage.ts';
import { offerDownload } from '../../widgets/download.ts';
import { asDropped, type Dropped, DropZone } from '../../widgets/DropZone.tsx';
import { FileButton } from '../../widgets/FileButton.tsx';
import { Failure } from '../Failure.tsx';
import { Section } from '../Section.tsx';
import { PackFindings } from './PackFindings.tsx';
import { readDropped } from './read-dropped.ts';
import { choose, missionsOf, type OwnPack, setOwnPack, useLesson } from './store.ts';
import { builderTexts } from './texts.ts';

const WAYS = ['link', 'url', 'file'] as const;

function Sharing({ own }: { own: OwnPack }): ReactElement {
  const texts = useTexts(builderTexts);
  const change = (part: Partial<OwnPack>): void => useLesson.setState({ own: { ...own, ...part } });
  // A small pack is remade, whatever it came as.
  const fileName = fitsInLink(own.archive) ? `${own.name.replace(/\..*/, '')}.tar.gz` : own.name;
  return (
    <fieldset className="sharing">
      <legend className="eyebrow">{texts.howShared}</legend>
      {WAYS.map((way) => (
        <label key={way}>
          <input
            type="radio"
            name="sharing"
            checked={own.sharing === way}
            disabled={way === 'link' && !fitsInLink(own.archive)}
            onChange={() => change({ sharing: way })}
          />
          {texts.ways[way]}
        </label>
      ))}
      {own.sharing !== 'link' && (
        <button type="button" className="button" onClick={() => offerDownload(fileName, own.archive)}>
          {texts.downloadPack({ name: fileName })}
        </button>
      )}
      {own.sharing === 'url' && (
        <label className="field">
          {texts.packUrl}
          <input
            type="url"
            value={own.url ?? ''}
            placeholder="https://"
            onChange={({ target }) => change({ url: target.value.trim() })}
          />
        </label>
      )}
    </fieldset>
  );
}

async function bringIn(dropped: Dropped[]): Promise<void> {
  const own = await readDropped(dropped);
  const { absentPack } = useLesson.getState();
  // So that the link reopens here without the file.
  await keepPack(digest(own.archive), own.archive);
  setOwnPack(absentPack?.url ? { ...own, sharing: 'url', url: absentPack.url } : own);
  if (!absentPack) choose(missionsOf(own.pack), true);
}

export function OwnPackSection(): ReactElement {
  const texts = useTexts(builderTexts);
  const own = useLesson((lesson) => lesson.own);
  const [failure, setFailure] = useState('');
  const onDrop = (dropped: Dropped[]): void => {
    setFailure('');
    bringIn(dropped).catch((error: Error) => setFailure(error.message));
  };
  return (
    <Section title={texts.ownPack}>
      <DropZone text={texts.dropPack} onDrop={onDrop}>
        <FileButton label={texts.chooseArchive} onFiles={(files) => onDrop(asDropped(files))} />
        <FileButton label={texts.chooseFolder} kind="folder" onFiles={(files) => onDrop(asDropped(files))} />
      </DropZone>
      <Failure text={failure} />
      {own && (
        <>
          <div className="field">
            <strong>{texts.packSummary({ name: own.name, count: missionsOf(own.pack).length })}</strong>
            <button type="button" className="button" onClick={() => setOwnPack(undefined)}>
              {texts.removePack}
            </button>
          </div>
          <PackFindings />
          <Sharing own={own} />
        </>
      )}
    </Section>
  );
}
