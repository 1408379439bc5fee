/** The first script of the page. It is small, so that the game's worker starts while the rest is still on its way. */
// The shared styles come first, so that a component's own can override them.
import './styles/base.css';
import { missingFeatures } from './app/browser-support.ts';
import { dropCurtain } from './app/curtain.ts';
import { routeOf } from './app/routes.ts';
import { connectAhead } from './session/spare-connection.ts';

if (!routeOf(location.hash) && !missingFeatures().length) connectAhead();
import('./main.tsx').catch(dropCurtain);
