import { createContext, useContext } from 'react';
import type { HandOver } from '../page/hand-over';

export const HandOverContext = createContext<HandOver | undefined>(undefined);

/** What the lazy entry did before these windows had loaded, if it is what mounted them. It never changes. */
export const useHandOver = () => useContext(HandOverContext);
