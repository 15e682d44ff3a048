import { proposedFile, proposedName } from '../../formats/proposed.js';
import { clonable } from '../../model/changes.js';
import { describeProblem, invalidInput, orThrow } from '../../model/problem.js';
import { REPORTS } from '../../reports/reports.js';
import { reportOn } from '../../services/reports/reports.js';
import { fromEnum } from '../enums.js';
import type { Resolvers } from '../generated/schema.js';
import { overlayRequestOf, uncommittedNotes } from './diagrams.js';
import { momentOf } from './history.js';

export const reportResolvers: Resolvers = {
  Model: {
    async report(handle, args, { repository, caller }) {
      const format = fromEnum(args.format);
      const { proposal } = handle;
      const options = { from: momentOf(args.from), domain: args.domain ?? undefined, all: true };
      const { fileName, mediaType } = REPORTS[format];
      return {
        fileName: proposal ? proposedName(fileName, proposal) : fileName,
        mediaType,
        content: await reportOn(repository, caller, handle, format, options),
      };
    },
    async export(handle, args, { repository }) {
      const { model, now, caveat, proposal } = handle;
      const dataProducts = args.dataProducts?.length ? args.dataProducts : undefined;
      if (dataProducts && args.format !== 'TLA') throw invalidInput('`dataProducts` goes with TLA only.');
      const views = args.views?.length ? args.views : undefined;
      const overlay = overlayRequestOf(args.overlay);
      if ((views || overlay) && args.format !== 'SVG')
        throw invalidInput('`views` and `overlay` go with SVG only.');
      const { files, warnings = [] } = orThrow(
        await repository.analyst.run('writeExport', fromEnum(args.format), clonable(model), {
          now,
          dataProducts,
          views,
          overlay,
          notes: uncommittedNotes(handle),
        }),
      );
      return {
        files: proposal && caveat ? files.map((file) => proposedFile(file, proposal, caveat)) : files,
        warnings: warnings.map(describeProblem),
      };
    },
  },
};
