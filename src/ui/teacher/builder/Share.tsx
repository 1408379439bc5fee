/** The lesson's link, in the forms that it is handed out in. */
import { type ReactElement, useState } from 'react';
import { encode as encodeQr } from 'uqr';
import { writeFragment } from '../../../lessons/fragment.ts';
import { ListSettings } from '../../../lessons/settings.ts';
import { obstaclesToSharing } from '../../../packs/lint/summary.ts';
import { describeProblem } from '../../../packs/problem.ts';
import { useTexts } from '../../language/texts.ts';
import { thisSite } from '../../session/site.ts';
import { Dialog } from '../../widgets/Dialog.tsx';
import { escapeHtml } from '../../widgets/escape-html.ts';
import { Section } from '../Section.tsx';
import { usePackCheck } from './pack-check.ts';
import { SameOrNew } from './SameOrNew.tsx';
import { ScormButton } from './ScormButton.tsx';
import { draftLink, isUndecided, missionsOf, noteShared, useLesson } from './store.ts';
import { builderTexts } from './texts.ts';

/** The most that a QR code holds. */
const QR_BYTES = 2953;

function QrCode({ text, label }: { text: string; label: string }): ReactElement {
  const { size, data } = encodeQr(text, { ecc: 'L', border: 4 });
  const path = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return (
    <svg className="qr-code" viewBox={`0 0 ${size} ${size}`} role="img" aria-label={label} shapeRendering="crispEdges">
      <path d={path} />
    </svg>
  );
}

function Copyable({ label, text }: { label: string; text: string }): ReactElement {
  const texts = useTexts(builderTexts);
  const [copied, setCopied] = useState('');
  return (
    <div className="copyable" onFocus={noteShared} onClick={noteShared}>
      <label className="field">
        {label}
        <input readOnly value={text} onFocus={({ target }) => target.select()} />
      </label>
      {/* Plain HTTP has no clipboard. The field selects itself for Ctrl-C. */}
      {navigator.clipboard && (
        <button
          type="button"
          className="button"
          aria-live="polite"
          onClick={() =>
            void navigator.clipboard.writeText(text).then(
              () => setCopied(text),
              () => {},
            )
          }
        >
          {copied === text ? texts.copied : texts.copy}
        </button>
      )}
    </div>
  );
}

function iframeFor(url: string, title: string): string {
  return `<iframe src="${escapeHtml(url)}" title="${escapeHtml(title)}" width="100%" height="700" allow="clipboard-read; clipboard-write; fullscreen"></iframe>`;
}

export function Share(): ReactElement {
  const texts = useTexts(builderTexts);
  const lesson = useLesson();
  const { own, hashing, absentPack } = lesson;
  const problems = usePackCheck((check) => check.problems);
  const [showsQr, showQr] = useState(false);
  const link = draftLink(lesson);
  const lacksUrl = own?.sharing === 'url' && !(own.url && ListSettings.safeParse(link.settings).success);
  const obstacle = absentPack
    ? texts.dropAgain({ name: absentPack.name })
    : lacksUrl
      ? texts.needsUrl
      : hashing
        ? texts.hashing
        : isUndecided(lesson) && texts.undecided;
  if (obstacle) {
    return (
      <Section title={texts.share}>
        <SameOrNew />
        <p className="notice" role="status">
          {obstacle}
        </p>
      </Section>
    );
  }

  const url = `${thisSite().address}#${writeFragment(link)}`;
  const leftOut = own && missionsOf(own.pack).filter((id) => !lesson.missions.includes(id));
  const title = link.settings.title ?? 'Shellkeep';
  const project = (): void => {
    noteShared();
    showQr(true);
  };
  return (
    <Section title={texts.share}>
      {obstaclesToSharing(problems ?? [], link.settings, leftOut).map((problem, index) => (
        <p key={index} className="notice notice-bad" role="status">
          {describeProblem(problem)}
        </p>
      ))}
      <SameOrNew />
      <Copyable label={texts.link} text={url} />
      <Copyable label={texts.iframe} text={iframeFor(url, title)} />
      <div className="row">
        <a className="button button-main" href={url} target="_blank">
          {texts.tryIt}
        </a>
        <button type="button" className="button" disabled={url.length > QR_BYTES} onClick={project}>
          {url.length > QR_BYTES ? texts.tooLongForQr : texts.qrCode}
        </button>
      </div>
      <ScormButton key={url} settings={link.settings} />
      {showsQr && (
        <Dialog wide title={title} onClose={() => showQr(false)}>
          <QrCode text={url} label={texts.qrCode} />
        </Dialog>
      )}
    </Section>
  );
}
