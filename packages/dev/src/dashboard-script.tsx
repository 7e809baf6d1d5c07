// The dashboard's one script. Like `./standalone`, it is built with Preact inside, so a project needs no React.
import kitStyles from '@tilde-console/react/styles.css?inline';
import { createRoot } from 'react-dom/client';
import ownStyles from './dashboard/dashboard.css?inline';
import { Dashboard } from './dashboard/dashboard.tsx';
import { startSession } from './dashboard/session.ts';

const styles = document.createElement('style');
styles.textContent = kitStyles + ownStyles;
document.head.append(styles);

const home = document.createElement('div');
home.className = 'dashboard';
document.body.append(home);
createRoot(home).render(<Dashboard store={startSession()} />);
