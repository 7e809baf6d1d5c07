// The tools' names, for a production build.
export {};
