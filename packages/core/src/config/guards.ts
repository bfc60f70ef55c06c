// The keys that say when a document applies. One that is not understood must never mean "always".
import { VernalError } from '../problems/problem.js';
import { Refusal, toOption } from './scalars.js';
import { CLOUD_PLATFORMS, type CloudPlatform } from './cloud-platform.js';
import { descend, entriesAt } from './cursor.js';
import { canonical } from './keys.js';
import { profilesMatch } from './profile-expression.js';
import type { Entry, Source } from './source.js';

const ON_PROFILE = ['vernal.config.activate.on-profile', 'spring.config.activate.on-profile', 'spring.profiles'];
const ON_PLATFORM = ['vernal.config.activate.on-cloud-platform', 'spring.config.activate.on-cloud-platform'];

/** What is settled so far. A document whose guard asks about something else does not apply yet. */
export interface Activation {
  readonly platform?: CloudPlatform;
  readonly profiles?: readonly string[];
}

export function entriesIn(source: Source, key: string): Entry[] {
  return descend([{ source, node: source.root }], key).flatMap(entriesAt);
}

export function profileGuardsOf(document: Source): Entry[] {
  return ON_PROFILE.flatMap((key) => entriesIn(document, key));
}

export function applies(document: Source, { platform, profiles }: Activation): boolean {
  const [byProfile, byPlatform] = [ON_PROFILE, ON_PLATFORM].map((keys) =>
    keys.map((key) => entriesIn(document, key)).filter((entries) => entries.length > 0),
  );
  refuseOtherGuards(document, new Set([...byProfile!, ...byPlatform!].flat()));
  return (
    byPlatform!.every((entries) => entries.flatMap(platformsIn).includes(platform!)) &&
    byProfile!.every((entries) => profiles && entries.some(({ text, origin }) => profilesMatch(text, profiles, origin)))
  );
}

function platformsIn({ text, origin }: Entry): CloudPlatform[] {
  return text.split(',').map((name) => {
    const platform = toOption(name, CLOUD_PLATFORMS);
    if (!(platform instanceof Refusal)) return platform as CloudPlatform;
    throw new VernalError({
      description: `${origin} guards its document by the unknown platform "${name.trim()}".`,
      action: `Use ${platform.expected}.`,
    });
  });
}

function refuseOtherGuards(document: Source, understood: ReadonlySet<Entry>): void {
  if (document.traits.isVariables) return;
  const ours = ['vernal', 'spring'].flatMap((root) => descend([{ source: document, node: document.root }], root));
  const isGuard = ({ key }: Entry): boolean =>
    /^\w+\.config\.activate\b|^\w+\.(\w+\.){0,2}on(profiles?|cloudplatform)(\[\d+\])?$/.test(canonical(key));
  const stray = [
    ...entriesIn(document, 'vernal.profiles'),
    ...ours.flatMap(({ node }) => node.entries().filter(isGuard)),
  ].find((entry) => !understood.has(entry) && entry.empty !== 'map');
  if (stray)
    throw new VernalError({
      description: `${stray.origin} sets ${stray.key}, which looks like a guard on its document, but is none that Vernal knows.`,
      action:
        'Write vernal.config.activate.on-profile or on-cloud-platform. To activate a profile, write vernal.profiles.active.',
    });
}

/** Some settings are needed before the document that holds them is read; there they could only be ignored. */
export function refuseLateSettings(document: Source, dependsOnProfile: boolean): void {
  const refuse = (key: string, why: string, action: string): void => {
    const [entry] = descend([{ source: document, node: document.root }], key).flatMap(({ node }) => node.entries());
    if (entry) throw new VernalError({ description: `${entry.origin} sets ${key}, ${why}.`, action });
  };
  for (const name of dependsOnProfile ? ['active', 'default', 'include', 'group'] : []) {
    const action = 'Move it to a document that always applies; vernal.profiles.group makes one profile bring others.';
    refuse(`vernal.profiles.${name}`, 'but is read only after the profiles are chosen', action);
  }
  const [name] = document.traits.isVariables ? [] : entriesIn(document, 'vernal.config.name');
  const late =
    name &&
    `${name.origin} sets vernal.config.name, which is needed before any file is read. Set it by a variable or an argument.`;
  if (late && !document.warnings.includes(late)) document.warnings.push(late);
  for (const name of document.traits.isVariables ? [] : ['location', 'additional-location']) {
    const action = 'Use vernal.config.import here, or set it by a variable or an argument.';
    refuse(`vernal.config.${name}`, 'which is needed before any file is read', action);
  }
}
