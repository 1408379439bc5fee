/** Commands side by side, each with the words that it received and its three streams, and the pipes between them. */
import { Fragment, type ReactElement } from 'react';
import type { Flow, Step, Stream, Turn } from '../../game/xray/picture.ts';
import { useTexts } from '../language/texts.ts';
import { Phrase } from '../widgets/Phrase.tsx';
import { xrayTexts } from './texts.ts';

const STREAMS = ['input', 'output', 'errors'] as const;
const TEST = /^(! )?(\[\[|\(\()/;

function Passed({ flow: { first, lines, bytes } }: { flow: Flow }): ReactElement {
  const texts = useTexts(xrayTexts);
  const amount = !bytes
    ? texts.nothing
    : lines === undefined
      ? texts.bytes({ count: bytes })
      : texts.lines({ count: lines });
  return (
    <>
      <span className="xray-amount"> {amount}</span>
      {first.length > 0 && <pre>{[...first, ...(lines === first.length ? [] : '…')].join('\n')}</pre>}
    </>
  );
}

/** With `isDrawn`, what went through it is shown in the pipe beside it. */
function Port(props: { role: (typeof STREAMS)[number]; stream: Stream; isDrawn: boolean }): ReactElement {
  const texts = useTexts(xrayTexts);
  const { role, stream, isDrawn } = props;
  const { end, name = '', flow } = stream;
  const ends: Record<Stream['end'], string> = {
    terminal: role === 'input' ? texts.keyboard : texts.screen,
    pipe: texts.pipe,
    file: name,
    appended: texts.appended({ name }),
    nowhere: role === 'input' ? name : texts.nowhere,
    closed: texts.closed,
    output: texts.withOutput,
  };
  return (
    <div className="xray-port" data-stream={role} data-used={Boolean(flow?.bytes)}>
      <dt>{texts[role]}</dt>
      <dd>
        <span aria-hidden="true">{role === 'input' ? '← ' : '→ '}</span>
        <span className="xray-end" data-end={end}>
          {ends[end]}
        </span>
        {flow && !isDrawn && (flow.bytes > 0 || role === 'output') && <Passed flow={flow} />}
      </dd>
    </div>
  );
}

function Command({ step, turn, piped }: { step: Step; turn: Turn; piped: readonly boolean[] }): ReactElement {
  const texts = useTexts(xrayTexts);
  const { words, moreWords, status, streams } = turn;
  return (
    <div className="xray-command">
      <div className="xray-source">
        <code>{step.text}</code>
        <span className="xray-status" data-status={status}>
          {status === undefined
            ? texts.unfinished
            : `${texts.status({ status })}, ${status ? texts.failed : texts.succeeded}`}
        </span>
      </div>
      <ol className="xray-words" aria-label={texts.received}>
        {words.map((word, index) => (
          <li key={index}>{word || <i>{texts.emptyWord}</i>}</li>
        ))}
      </ol>
      {!words.length && <p className="aside">{TEST.test(step.text) ? texts.test : texts.noWords}</p>}
      {moreWords > 0 && <p className="aside">{texts.moreWords({ count: moreWords })}</p>}
      <dl className="xray-ports">
        {STREAMS.map((role, fd) => (
          <Port key={role} role={role} stream={streams[fd as 0 | 1 | 2]} isDrawn={piped[fd] === true} />
        ))}
      </dl>
    </div>
  );
}

function OneTurn({ steps, index }: { steps: readonly Step[]; index: number }): ReactElement {
  const texts = useTexts(xrayTexts);
  const outputOf = (at: number): Stream | undefined => steps[at]?.turns[index]?.streams[1];
  const isPiped = (at: number): boolean => at + 1 < steps.length && outputOf(at)?.end === 'pipe';
  return (
    <div className="xray-pipeline">
      {steps.map((step, at) => {
        const turn = step.turns[index];
        const flow = isPiped(at) ? outputOf(at)?.flow : undefined;
        return (
          <Fragment key={at}>
            {turn && <Command step={step} turn={turn} piped={[isPiped(at - 1), isPiped(at)]} />}
            {at + 1 < steps.length && (
              <div className="xray-pipe">
                <b>{texts.pipe}</b>
                {flow && <Passed flow={flow} />}
              </div>
            )}
          </Fragment>
        );
      })}
    </div>
  );
}

export function Pipeline({ steps }: { steps: readonly Step[] }): ReactElement {
  const texts = useTexts(xrayTexts);
  const shown = Math.max(...steps.map(({ turns }) => turns.length));
  const count = Math.max(...steps.map((step) => step.count));
  const { joint, isInner } = steps[0] ?? {};
  if (!count) {
    const reason =
      joint === '&&' ? texts.skippedAfterFailure : joint === '||' ? texts.skippedAfterSuccess : texts.notRun;
    return (
      <p className="xray-skipped">
        <code>{steps.map(({ text }) => text).join(' | ')}</code> <Phrase text={reason} />
      </p>
    );
  }
  return (
    <>
      {isInner && (
        <p className="xray-label">
          <Phrase text={texts.inner} />
        </p>
      )}
      <div className="xray-turns">
        {Array.from({ length: shown }, (_, index) => (
          <div key={index}>
            {count > 1 && <p className="xray-label">{texts.turn({ number: index + 1 })}</p>}
            <OneTurn steps={steps} index={index} />
          </div>
        ))}
      </div>
      {count > shown && <p className="xray-label">{texts.moreTurns({ count: count - shown })}</p>}
    </>
  );
}
