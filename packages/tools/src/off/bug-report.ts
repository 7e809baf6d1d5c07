import type { BugReport } from '../bug-report/add-bug-report';

/** There is no log to report, and `report` says so. */
export const addBugReport = (): BugReport => ({
  report: async () => ({
    outcome: 'undelivered',
    problems: ['This is the off build of Tilde, which makes no bug reports.'],
  }),
  dispose() {},
});
