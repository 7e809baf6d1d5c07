/** The header in which a page that asks to save says which game it is: the secret that it joined with. */
export const GAME_HEADER = 'x-tilde-game';
