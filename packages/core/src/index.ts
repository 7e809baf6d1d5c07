export type { Access, Origin } from './access/actor';
export { FCVAR, type FlagInfo } from './access/flags';
export type { Binds } from './binds/binds';
export { keyName } from './binds/keys';
export type { Completion, Suggestion } from './complete/completion';
export type { TildeConsole } from './console/console';
export { createConsole, getDefaultConsole } from './console/create-console';
export type { Guest, GuestOptions } from './console/guest';
export type { ConsoleOptions } from './console/options';
export type { ConnectionStatus, ConsoleView, ExecuteOptions } from './console/view';
export type { ConsoleEvents } from './events/events';
export { decodeCfg } from './files/decode';
export { fetchFiles, type FileSource, memoryFiles } from './files/sources';
export type { History } from './history/history';
export type { LogEntry, Logger, LogLevel, LogMessage, Span } from './log/entry';
export { createFilter, type Filter, type TextRange } from './log/filter';
export type { ChannelOptions, Log } from './log/log';
export { createLogView, type LogPosition, type LogQuery, type LogView } from './log/view';
export type { SavedState } from './persist/format';
export type { ConsoleStorage } from './persist/storage';
export type { Description } from './registry/describe';
export type { Evaluate, Registrar, Scope } from './registry/scope';
export type {
  CommandOutput,
  CommandSpec,
  Cvar,
  CvarOptions,
  Disposable,
  ExecuteResult,
} from './registry/specs';
export type { Watch, WatchReading } from './registry/watches';
export { quote } from './syntax/quote';
export type { ArgumentTypes } from './values/arguments';
export { t, type Vec2, type Vec3 } from './values/types';
export type { ValueType } from './values/value-type';
