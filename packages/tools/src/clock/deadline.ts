import { realTime } from '@tilde-console/core';

/** What `work` gives, or an error if it takes too long. */
export function withDeadline<T>(milliseconds: number, work: T | PromiseLike<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = realTime.after(milliseconds, () =>
      reject(new Error(`there was no answer in ${milliseconds / 1000} s`)),
    );
    void Promise.resolve(work).then(resolve, reject).finally(cancel);
  });
}
