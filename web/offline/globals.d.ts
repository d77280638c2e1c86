/** tools/site puts this before the service worker's script. Each file has its checksum, or an empty text. */
declare const RELEASE: { folder: string; files: Record<string, string> };
