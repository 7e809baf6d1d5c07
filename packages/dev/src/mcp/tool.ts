import type { CallToolResult, JsonSchemaType } from '@modelcontextprotocol/server';
import type { Session } from './sessions';

/** One of the server's tools. Each also takes `game`, which has chosen the session. */
export interface Tool<Input> {
  description: string;
  properties: Record<keyof Input, JsonSchemaType>;
  required?: (keyof Input & string)[];
  isReadOnly: boolean;
  call(session: Session, input: Input, signal: AbortSignal): Promise<CallToolResult>;
}

/** As text too, for a client that shows its model nothing else. */
export const replyWith = (data: Record<string, unknown>, isError = false): CallToolResult => ({
  content: [{ type: 'text', text: JSON.stringify(data) }],
  structuredContent: data,
  isError,
});
