/** A game, as the relay lists it. All but `id` is the game's own word. */
export interface Game {
  /** Short enough to type. It outlasts a reload of its tab. */
  id: string;
  name: string;
  url: string;
  device: string;
}

/** The most characters in a game's name, address or device. */
export const MAX_DETAIL = 300;
