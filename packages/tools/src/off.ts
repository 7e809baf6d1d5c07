// The tools' names, for a production build.
export const addObjects = () => ({ dispose() {} });
