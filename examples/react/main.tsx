import { createRoot } from 'react-dom/client';
import { DevConsole, useCvars } from 'tilde-console';
import 'tilde-console/styles.css';

function Greeting() {
  const { greeting } = useCvars({ greeting: 'Hello, world' });
  return <h1>{greeting}</h1>;
}

createRoot(document.getElementById('app')!).render(
  <>
    <Greeting />
    <DevConsole />
  </>,
);
