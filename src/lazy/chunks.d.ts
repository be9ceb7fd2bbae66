/** A loader for each chunk, by its name. The bundler writes this table beside the chunks. */
declare const chunks: Record<string, () => unknown>;
export default chunks;
