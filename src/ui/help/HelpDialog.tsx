/** The game's commands and the keys, as they are on the player's platform. */
import { Fragment, type ReactElement } from 'react';
import { closeDialog } from '../app/dialogs.ts';
import { useTexts } from '../language/texts.ts';
import { PLATFORM } from '../terminal/emulator.ts';
import { terminalTexts } from '../terminal/texts.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { Phrase } from '../widgets/Phrase.tsx';
import { helpTexts } from './texts.ts';
import './help.css';

function Table({
  title,
  as: Tag,
  rows,
}: {
  title: string;
  as: 'code' | 'kbd';
  rows: Record<string, string>;
}): ReactElement {
  return (
    <div className="help-table">
      <h3>{title}</h3>
      <dl>
        {Object.entries(rows).map(([keys, meaning]) => (
          <Fragment key={keys}>
            <dt>
              <Tag>{keys}</Tag>
            </dt>
            <dd>
              <Phrase text={meaning} />
            </dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
}

export function HelpDialog(): ReactElement {
  const texts = useTexts(helpTexts);
  const { control } = useTexts(terminalTexts);
  const command = PLATFORM === 'mac' ? '⌘' : `${control}+${texts.shift}+`;
  const clipboard = PLATFORM === 'windows' ? `${control}+` : command;
  const commands = {
    'gsh goal': texts.goal,
    'gsh check': texts.check,
    'gsh hint': texts.hint,
    'gsh undo': texts.undo,
    'gsh reset': texts.reset,
    'gsh help': texts.more,
    'man ls': texts.manual,
  };
  const pageKeys = {
    [`${clipboard}C`]: texts.copy,
    [`${clipboard}V`]: texts.paste,
    [`${command}F`]: texts.search,
    ...(PLATFORM !== 'mac' && { [`${control}+Alt+W`]: texts.controlW }),
    [`${texts.shift}+Tab`]: texts.leave,
  };
  return (
    <Dialog title={texts.title} onClose={closeDialog}>
      <Table title={texts.game} as="code" rows={commands} />
      <Table
        title={texts.shell}
        as="kbd"
        rows={{ Tab: texts.complete, '↑': texts.history, [`${control}+C`]: texts.interrupt }}
      />
      <Table title={texts.page} as="kbd" rows={pageKeys} />
      <p className="aside">
        <a href="licences.html" hrefLang="en" target="_blank">
          {texts.licences}
        </a>
      </p>
    </Dialog>
  );
}
