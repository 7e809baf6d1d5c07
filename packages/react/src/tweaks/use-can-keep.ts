import { useFromView } from '../hooks/use-live';

/**
 * Whether the user has undo and presets, which come together. An older server lacks them, and a
 * remote player is refused them. A server's names are known by their plain spelling only.
 */
export const useCanKeep = () =>
  useFromView((view) => !!(view.find('tilde.preset_print') ?? view.find('preset_print')), false);
