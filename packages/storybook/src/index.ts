// Storybook itself finds `manager` and `preview` beside this entry, which holds what stories import.
export { consoleOf, type TildeParameters } from './story/context';
