/** Imports an optional peer dependency, and says how to install it when it is missing. */
export async function importPeer<Module>(name: string, load: () => Promise<Module>): Promise<Module> {
  try {
    return await load();
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw cause;
    throw new Error(`The audit needs ${name}, which is not installed. Run: npm install --save-dev ${name}`, {
      cause,
    });
  }
}
