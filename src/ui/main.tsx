/** Renders the page. */
import { createRoot } from 'react-dom/client';
import { App } from './app/App.tsx';
import { dropCurtain, translateCurtain } from './app/curtain.ts';
import { reflectGame } from './app/page-state.ts';
import { routeOf } from './app/routes.ts';
import { followViewport } from './app/viewport.ts';
import { followLanguage } from './language/texts.ts';
import { followAddons } from './offline/isolation.ts';
import { followOffline, reloadsForUpdate } from './offline/offline.ts';
import { followAppearance } from './preferences/appearance.ts';
import { storedLabels } from './saves/storage.ts';
import { readLink, takeLanguageOf } from './start/link.ts';

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no root element.');

// Opening the database takes a while, and no game starts before it is open.
if (!routeOf(location.hash)) void storedLabels();
followAppearance();
followViewport();
reflectGame(root);
followOffline();
followAddons();
if (!routeOf(location.hash)) takeLanguageOf(readLink(location.hash));
Promise.all([reloadsForUpdate(), followLanguage().then(translateCurtain)])
  .then(([reloads]) => reloads || createRoot(root, { onUncaughtError: dropCurtain }).render(<App />))
  .catch(dropCurtain);
