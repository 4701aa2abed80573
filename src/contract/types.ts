import type {
  components,
  DefaultedParameters,
  KeyOperationId,
  operations,
  ProtectedOperationId,
} from '../../generated/types.js';

export type Schemas = components['schemas'];
/** `keyof operations` would not do, because it names the webhooks too. */
export type OperationId = keyof DefaultedParameters;

/** The verified claims of a bearer token that the service itself relies on. */
export interface Claims {
  usuario_id: number;
  jti: string;
  sid: string;
  exp: number;
}

type Section<T> = [NonNullable<T>] extends [never] ? unknown : NonNullable<T>;
type Params<P extends operations[OperationId]['parameters']> = Section<P['query']> &
  Section<P['path']> &
  Section<P['header']>;
type Body<Op extends { requestBody?: unknown }> = [NonNullable<Op['requestBody']>] extends [never]
  ? undefined
  : NonNullable<Op['requestBody']> extends { content: { 'application/json': infer Json } }
    ? Json
    : undefined;

/** What the contract says that an operation is given. */
export interface Input<Id extends OperationId> {
  body: Body<operations[Id]>;
  params: Params<operations[Id]['parameters']> & Record<DefaultedParameters[Id], NonNullable<unknown>>;
  /** On a protected operation the account was just checked. On a public one, only the signature was. */
  claims: Id extends Exclude<ProtectedOperationId, KeyOperationId> ? Claims : Claims | undefined;
  ip: string;
  userAgent: string;
  /** The body's bytes as they arrived, for checking a signature. */
  rawBody: Uint8Array | undefined;
  /** The media type that the `Accept` header prefers. */
  prefers: (...types: string[]) => string | false;
}

/** The name's extension gives the media type. */
export interface Download {
  filename: string;
  content: AsyncIterable<string | Uint8Array>;
  /** An estimate of its size, which is sent as `X-Expected-Bytes`. */
  expectedBytes?: number;
}

/** A JSON body that is too large to hold at once, as pieces of its text. */
export interface StreamedJson {
  json: AsyncGenerator<string>;
}

type Content<Response> = Response extends { content: infer Types }
  ? | { body: Types[keyof Types & ('application/json' | 'text/plain')] }
    | (keyof Types extends 'application/json' ? never : Download)
  : { body?: never };

type Responses<Id extends OperationId> = operations[Id]['responses'];

/** `tsc` cannot check streamed text against the contract, so only the export may answer with it. */
type Streamed<Id> = Id extends 'exportMe' ? { status: 200 } & StreamedJson : never;

export type Reply<Id extends OperationId> =
  | Streamed<Id>
  | {
      [Status in keyof Responses<Id>]: { status: Status } & Content<Responses<Id>[Status]>;
    }[keyof Responses<Id>];
