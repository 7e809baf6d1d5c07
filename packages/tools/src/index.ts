export { addObjects, type ObjectsOptions } from './objects/add-objects';
export {
  addBugReport,
  type BugReport,
  type BugReportOptions,
  type BugReportResult,
} from './bug-report/add-bug-report';
export { addRecorder } from './recorder/add-recorder';
export type { RecorderOptions } from './recorder/options';
export { addScreenshot, type ScreenshotOptions } from './screenshot/add-screenshot';
export { addStats, type Stats, type StatsOptions } from './stats/add-stats';
export { addGameTime } from './game-time/add-game-time';
export type { GameTime, GameTimeOptions } from './game-time/options';
