import type { Workspace } from '../project/types.js';
import type { Display, Report } from '../report/report.js';
import { REPORTERS, type ReporterName } from '../report/reporters.js';
import { fromRepositoryRoot } from '../report/repository.js';

/** The text of a report, made fit for the CI service that reads it. */
export async function reportPieces(
  reporter: ReporterName,
  report: Report,
  workspace: Workspace | undefined,
  display: Display,
): Promise<Iterable<string>> {
  const { GITHUB_ACTIONS, GITHUB_WORKSPACE } = process.env;
  const write = await REPORTERS[reporter]();
  const isRooted = workspace && (reporter === 'github' || reporter === 'sarif');
  const pieces = write(
    isRooted ? fromRepositoryRoot(report, workspace, GITHUB_WORKSPACE) : report,
    display,
  );
  if (GITHUB_ACTIONS !== 'true') return pieces;
  return (await import('../report/workflow-commands.js')).withoutCommands(pieces, reporter);
}
