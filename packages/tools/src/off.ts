// The tools' names, for a production build.
export const addObjects = () => ({ dispose() {} });
export const addRecorder = () => ({ dispose() {} });
export const addScreenshot = () => ({ dispose() {} });
export { addBugReport } from './off/bug-report';
export { addStats } from './off/stats';
export { addGameTime } from './off/game-time';
