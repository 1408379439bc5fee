/** Text that comes from a pack. React renders it as text, whatever it holds. */
import type { ReactElement } from 'react';
import { Phrase } from '../widgets/Phrase.tsx';
import type { Block } from './blocks.ts';
import './pack-text.css';

function BlockView({ block }: { block: Block }): ReactElement {
  switch (block.type) {
    case 'heading':
      return <h3>{block.text}</h3>;
    case 'lines':
      return <pre>{block.lines.join('\n')}</pre>;
    case 'usage':
      return (
        <dl className="usage">
          <dt>
            <code>{block.command}</code>
          </dt>
          {block.explanation.map((text, index) => (
            <dd key={index}>
              <Phrase text={text} />
            </dd>
          ))}
        </dl>
      );
    case 'item':
      return (
        <p className="item">
          {/^\d/.test(block.marker) ? block.marker : '•'} <Phrase text={block.text} />
        </p>
      );
    case 'paragraph':
      return (
        <p>
          <Phrase text={block.text} />
        </p>
      );
  }
}

export function PackText({ blocks }: { blocks: readonly Block[] }): ReactElement {
  return (
    <div className="pack-text">
      {blocks.map((block, index) => (
        <BlockView key={index} block={block} />
      ))}
    </div>
  );
}
