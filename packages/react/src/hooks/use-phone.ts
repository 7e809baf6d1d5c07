import { useSyncExternalStore } from 'react';
import { isPhone, watchScreen } from '../page/screen';

/** Whether the page is on a phone, kept fresh. */
export const usePhone = () => useSyncExternalStore(watchScreen, isPhone, () => false);
