// `./join` in Node, which has no WebSocket of its own before version 22.
import { WebSocket as NodeSocket } from 'ws';
import { joinOver } from './page/join-relay.ts';

export const joinRelay = joinOver(NodeSocket as unknown as typeof WebSocket);
