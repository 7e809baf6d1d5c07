import { startDashboard } from './start.ts';

const { url } = await startDashboard(Number(process.env.PORT ?? 5174));
console.log(`Dashboard:  ${url}/\nPlayground: ${url}/playground/`);
