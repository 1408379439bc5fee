import type { ReactElement } from 'react';
import './art.css';

/** The game's icon and name, as a page's heading. */
export function Logo(): ReactElement {
  return (
    <h1 className="logo">
      <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" width="34" height="34" />
      <span>Shellkeep</span>
    </h1>
  );
}
