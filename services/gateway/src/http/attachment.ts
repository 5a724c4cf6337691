/** What a handler of a download route returns. An iterable body is streamed. */
export interface Attachment {
  /** Without it, the body is shown and not saved. */
  fileName?: string;
  body: string | Uint8Array | AsyncIterable<string | Uint8Array>;
}

/** Users' text becomes a harmless file name: plain ASCII for old clients, and the rest as RFC 8187 asks. */
export function contentDisposition(fileName: string): string {
  const safe = fileName.replace(/[^\p{L}\p{N} ._+-]+/gu, '_').replace(/^[. ]+/, '');
  return `attachment; filename="${safe.replace(/[^ -~]/gu, '_')}"; filename*=UTF-8''${encodeURIComponent(safe)}`;
}
