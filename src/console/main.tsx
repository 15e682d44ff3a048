import { createRoot } from 'react-dom/client';
import { takeTokenFromLink } from './api/token.js';
import { App } from './shell/app.js';

takeTokenFromLink();
// A link opened in a tab that already shows the console changes only the fragment.
addEventListener('hashchange', takeTokenFromLink);

const root = document.getElementById('console');
if (root) createRoot(root).render(<App />);
