import '@tilde-console/react/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Dashboard } from './dashboard';
import './dashboard.css';

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <Dashboard />
  </StrictMode>,
);
