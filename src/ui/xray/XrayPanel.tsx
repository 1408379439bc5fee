/** The last line, or one of the few before it, taken apart. */
import { type ReactElement, useState } from 'react';
import type { Picture } from '../../game/xray/picture.ts';
import { Icon } from '../art/Icon.tsx';
import { useTexts } from '../language/texts.ts';
import { currentMission, useGame } from '../session/store.ts';
import { IconButton } from '../widgets/IconButton.tsx';
import { Phrase } from '../widgets/Phrase.tsx';
import { Pipeline } from './Pipeline.tsx';
import { rowsOf } from './rows.ts';
import { xrayTexts } from './texts.ts';
import './xray.css';

function Line({ picture: { text, parts, files, moreFiles } }: { picture: Picture }): ReactElement {
  const texts = useTexts(xrayTexts);
  return (
    <>
      <p className="xray-typed">
        <span className="xray-label">{texts.typed}</span> <code>{text}</code>
      </p>
      <ol className="xray-rows">
        {rowsOf(parts).map((row, index) => (
          <li key={index} data-nested={row.depth > 0} style={{ marginLeft: `${Math.min(row.depth, 4) * 0.7}rem` }}>
            {row.joint && row.joint !== ';' && <code className="xray-joint">{row.joint}</code>}
            {row.head ? <code className="xray-joint">{row.head}</code> : <Pipeline steps={row.steps} />}
          </li>
        ))}
      </ol>
      {files.length > 0 && (
        <ul className="xray-files" aria-label={texts.files}>
          {files.map(({ type, name, from = '' }, index) => (
            <li key={index} data-change={type}>
              {type === 'moved' ? texts.moved({ name, from }) : texts[type]({ name })}
            </li>
          ))}
          {moreFiles > 0 && <li>{texts.moreFiles({ count: moreFiles })}</li>}
        </ul>
      )}
    </>
  );
}

export default function XrayPanel({ onClose }: { onClose: () => void }): ReactElement {
  const texts = useTexts(xrayTexts);
  const pictures = useGame((state) => state.pictures);
  const isOff = useGame((state) => currentMission(state)?.xray === false);
  // Looking back lasts until the next line.
  const [look, setLook] = useState({ back: 0, from: pictures });
  const back = look.from === pictures ? look.back : 0;
  const picture = isOff ? undefined : pictures.at(-1 - back);
  const stepBy = (step: number) => (): void =>
    setLook({ back: Math.max(0, Math.min(back + step, pictures.length - 1)), from: pictures });
  return (
    <section className="card xray" data-panel="x-ray" aria-labelledby="xray-title">
      <div className="xray-head">
        <h2 className="eyebrow" id="xray-title">
          <Icon name="xray" />
          {texts.title}
        </h2>
        {picture && pictures.length > 1 && (
          <>
            <IconButton icon="up" label={texts.earlier} onClick={stepBy(1)} />
            <span className="aside" aria-live="polite">
              {pictures.length - back} / {pictures.length}
            </span>
            <IconButton icon="down" label={texts.later} onClick={stepBy(-1)} />
          </>
        )}
        <IconButton icon="close" label={texts.close} onClick={onClose} />
      </div>
      <div className="xray-view" key={picture?.number} tabIndex={0} role="group" aria-labelledby="xray-title">
        {picture ? (
          <Line picture={picture} />
        ) : (
          <p className="aside">
            <Phrase text={isOff ? texts.isOff : texts.empty} />
          </p>
        )}
      </div>
    </section>
  );
}
