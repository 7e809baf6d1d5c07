// What a game without React calls, for a production build. Each returns the function that undoes it.
const nothing = () => {};

export const mountConsole = () => nothing;
export const captureConsole = () => nothing;
