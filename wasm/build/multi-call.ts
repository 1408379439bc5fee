/**
 * One binary that holds many tools has to know which of them it is, even as a renamed copy. So each tool's file ends
 * with the tool's name. The names follow the module one after another, as empty custom sections, and a tool's file is
 * the asset cut after its own name: every such cut is a valid module, and all of them share one download.
 */

const CUSTOM_SECTION = 0;

function emptySection(name: string): Buffer {
  return Buffer.from([CUSTOM_SECTION, name.length + 1, name.length, ...Buffer.from(name)]);
}

/** `sizes` are those of the tools' files, in the order of `tools`. */
export function appendToolNames(module: Uint8Array, tools: readonly string[]): { bytes: Uint8Array; sizes: number[] } {
  const sections = tools.map(emptySection);
  let size = module.length;
  return {
    // The asset as a whole is no tool in particular, and goes by argv[0].
    bytes: Buffer.concat([module, ...sections, emptySection('')]),
    sizes: sections.map(({ length }) => (size += length)),
  };
}
