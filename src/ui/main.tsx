/** Renders the page. The shared styles come first, so that a component's own can override them. */
import './styles/base.css';
import { createRoot } from 'react-dom/client';
import { App } from './app/App.tsx';
import { reflectGame } from './app/page-state.ts';
import { followViewport } from './app/viewport.ts';
import { followAddons } from './offline/isolation.ts';
import { followOffline } from './offline/offline.ts';
import { followAppearance } from './preferences/appearance.ts';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no root element.');

followAppearance();
followViewport();
reflectGame(root);
void followOffline();
followAddons();
createRoot(root).render(<App />);
