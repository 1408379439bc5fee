import type { ReactElement } from 'react';
import { Icon, type IconName } from '../art/Icon.tsx';

/** A button that shows only an icon; its label is its tooltip. */
export function IconButton(props: { icon: IconName; label: string; onClick: () => void }): ReactElement {
  return (
    <button type="button" className="icon-button" aria-label={props.label} title={props.label} onClick={props.onClick}>
      <Icon name={props.icon} />
    </button>
  );
}
