import { type Problem, VernalError } from '@vernal/core';
import { checksumOf, type Migration, shortName } from '../scripts/folder.js';
import { type Records, RUNNING, TABLES } from './history.js';

/** Whether a name in the history is one that we wrote. */
export const isOurs = (name: string): boolean => /^\d{20}[.-]/.test(name);

export function isApplied(migration: Migration, { applied, checksums }: Records): boolean {
  return migration.version ? applied.has(migration.name) : checksums.get(migration.name) === checksumOf(migration);
}

/** Throws if the folder and the history disagree, since some file would then never reach this database. */
export function checkAgreement(migrations: readonly Migration[], { applied, checksums }: Records): void {
  const versioned = migrations.filter(({ version }) => version);
  const names = new Set(versioned.map(({ name }) => name));
  const last = versioned.findLast(({ name }) => applied.has(name));
  const problems: Problem[] = [...applied]
    .filter((name) => isOurs(name) && !names.has(name))
    .map((name) => ({
      description: `The migration ${shortName(name)} has been applied, and its file is missing.`,
      action: 'Keep the file of every migration that has run, under its name.',
    }));
  for (const migration of versioned) {
    const { name, location } = migration;
    if (applied.has(name) && (checksums.get(name) ?? checksumOf(migration)) !== checksumOf(migration))
      problems.push({
        description: `${location} has changed since it was applied.`,
        action: `Restore it, and put the change in a new migration. To keep the edit without running it, delete the row ${name} from ${TABLES.checksums}. To run it again in development, start from an empty database.`,
      });
    else if (!applied.has(name) && last && name < last.name)
      problems.push({
        description: `${location} (${shortName(name)}) is new, and older than ${last.location}, which has been applied.`,
        action: 'Give it a higher version than all that have run.',
      });
  }
  if (problems.length > 0) throw new VernalError(problems);
}

/** A migration that may be half done is not run again, unless it failed and has been edited since. */
export function unfinishedProblem(migrations: readonly Migration[], { unfinished }: Records): Problem | undefined {
  for (const [name, checksum] of unfinished) {
    const migration = migrations.find((each) => each.name === name);
    if (checksum !== RUNNING && (!migration || checksum !== checksumOf(migration))) continue;
    const time = new Date().toISOString();
    const markDone = isOurs(name)
      ? ` and insert into ${TABLES.applied} values ('${name.replaceAll("'", "''")}', '${time}');`
      : '';
    return {
      description: `The migration ${migration?.location ?? shortName(name)} ${checksum === RUNNING ? 'was interrupted' : 'failed'} in an earlier start, and may be partly applied.`,
      details: [
        `To run it again, undo its changes, and then: delete from ${TABLES.unfinished};`,
        `To go on without it, complete its changes by hand, and then: delete from ${TABLES.unfinished};${markDone}`,
      ],
      action: 'Check which of its statements the database has, and take one of those two ways.',
    };
  }
  return undefined;
}
