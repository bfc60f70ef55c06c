import { z } from 'zod';
import { ConfigurationProperties } from './properties-class.js';

// These are read one by one while the environment loads. The classes exist for editors and unknown-key warnings.
const list = (description: string): z.ZodOptional<z.ZodArray<z.ZodString>> =>
  z.array(z.string()).optional().describe(description);

let classes: ReturnType<typeof ConfigurationProperties>[] | undefined;

/** The properties classes that describe Vernal's own settings for loading. */
export function loadingSettings(): ReturnType<typeof ConfigurationProperties>[] {
  return (classes ??= [
    ConfigurationProperties(
      'vernal.profiles',
      z.object({
        active: list('The active profiles; later ones win.'),
        default: list('The profiles that apply while none is active, in place of `default`.'),
        include: list('Profiles that are always added, weaker than the active ones.'),
        group: z
          .record(z.string(), z.array(z.string()))
          .optional()
          .describe('The profiles that each profile brings with it.'),
      }),
    ),
    ConfigurationProperties(
      'vernal.config',
      z.object({
        name: list('The names of the files to look for in a folder, in place of `application`. Not from a file.'),
        onNotFound: z.enum(['fail', 'ignore']).default('fail').describe('`ignore` makes every location optional.'),
        location: list('Files or folders to read in place of the usual ones. Not from a file.'),
        additionalLocation: list('Files or folders to read after the usual ones. Not from a file.'),
        import: list('Files, folders or `configtree:` folders that override the importing document.'),
        strict: z.boolean().default(false).describe('Makes the warning about a misspelt key an error.'),
        activate: z
          .object({
            onProfile: list('The profile expression under which this document applies.'),
            onCloudPlatform: list('The platform on which this document applies.'),
          })
          .optional(),
      }),
    ),
  ]);
}
