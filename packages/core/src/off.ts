// Core's names, for a production build. What needs no console is the real thing, and costs nothing unless it is used.
export { ACCESS_LEVELS } from './access/actor';
export { FCVAR } from './access/flags';
export { isKeyboardKey, keyName } from './binds/keys';
export { decodeCfg } from './files/decode';
export { fetchFiles } from './files/fetch-files';
export { memoryFiles } from './files/memory-files';
export { MAX_CFG_BYTES } from './limits';
export { linePrefix, LOG_LEVELS } from './log/entry';
export { createFilter } from './log/filter';
export { createLogView } from './log/view';
export { createConsole, getDefaultConsole } from './off/create-console';
export { realTime } from './platform/real-time';
export { quote } from './syntax/quote';
export { fieldsTypeOf } from './values/object-types';
export { t } from './values/types';
