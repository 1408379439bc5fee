/** Gets the teacher's pack that a list names: from the link, from an earlier visit, from a URL, or as a dropped file. */
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { digest } from '../../base/digest.ts';
import type { ListSettings } from '../../lessons/settings.ts';
import { PACK_LIMITS } from '../../packs/pack.ts';
import { useTexts } from '../language/texts.ts';
import { Splash } from '../welcome/Splash.tsx';
import { DropZone } from '../widgets/DropZone.tsx';
import { FileButton } from '../widgets/FileButton.tsx';
import { fetchPack, type PackFault } from './fetch-pack.ts';
import { keepPack, keptPack } from '../saves/storage.ts';
import { saveTexts } from '../saves/texts.ts';

interface Props {
  pack: ListSettings['pack'];
  /** It may be another one: a game of any lesson can be imported under a link. */
  inLink: Uint8Array | undefined;
  children: (archive: Uint8Array | undefined) => ReactElement;
}

async function readFile(file: File): Promise<Uint8Array | PackFault> {
  return file.size > PACK_LIMITS.bytes ? 'too large' : new Uint8Array(await file.arrayBuffer());
}

function ifNamed(archive: Uint8Array | undefined, sha256: string | undefined): Uint8Array | undefined {
  return archive && digest(archive) === sha256 ? archive : undefined;
}

/** Safari 16 has no `URL.canParse`. */
function hostOf(url = ''): string {
  try {
    return new URL(url).host;
  } catch {
    return '';
  }
}

export function PackGate({ pack, inLink, children }: Props): ReactElement {
  const texts = useTexts(saveTexts);
  const sha256 = pack?.sha256;
  const linked = useMemo(() => ifNamed(inLink, sha256), [inLink, sha256]);
  const [state, setState] = useState<Uint8Array | PackFault | 'busy' | 'wanted'>(linked ?? 'busy');
  const [fraction, setFraction] = useState<number>();
  useEffect(() => {
    if (sha256 && linked) void keepPack(sha256, linked);
    else if (sha256) void keptPack(sha256).then((archive) => setState(ifNamed(archive, sha256) ?? 'wanted'));
  }, [sha256, linked]);

  if (!pack) return children(undefined);
  if (typeof state !== 'string') return children(state);
  if (state === 'busy') {
    return (
      <Splash>
        <progress aria-label={pack.name} value={fraction} />
      </Splash>
    );
  }

  const accept = async (reading: Promise<Uint8Array | PackFault>): Promise<void> => {
    setState('busy');
    const archive = await reading.catch((): PackFault => 'other');
    if (typeof archive === 'string') return setState(archive);
    if (!ifNamed(archive, sha256)) return setState('other');
    await keepPack(pack.sha256, archive);
    setState(archive);
  };
  const onFile = (file: File | undefined): void => file && void accept(readFile(file));
  const { name, url } = pack;
  const host = hostOf(url);
  return (
    <Splash>
      <div className="card start">
        <p>{host ? texts.packAtHost({ name, host }) : texts.packAsFile({ name })}</p>
        {state !== 'wanted' && (
          <p className="notice notice-bad" role="alert">
            {texts.packFaults[state]}
          </p>
        )}
        {url && host && (
          <button type="button" className="button button-main" onClick={() => void accept(fetchPack(url, setFraction))}>
            {texts.fetchFrom({ host })}
          </button>
        )}
        {url && host && (state === 'unreachable' || state === 'stalled') && (
          <a href={url} target="_blank" rel="noreferrer">
            {texts.downloadYourself}
          </a>
        )}
        <DropZone text={texts.dropPack} onDrop={([dropped]) => onFile(dropped?.file)}>
          <FileButton label={texts.chooseFile} onFiles={([file]) => onFile(file)} />
        </DropZone>
      </div>
    </Splash>
  );
}
