import { REPORTS } from '../../formats/reports/reports.js';
import { fromEnum } from '../enums.js';
import type { Resolvers } from '../generated/schema.js';

export const reportResolvers: Resolvers = {
  Model: {
    async report(view, args, { repository }) {
      const format = fromEnum(args.format);
      const { model, now, revision } = view;
      const findings = {
        model,
        now,
        revision,
        evidence: await view.readEvidence(),
        coverage: await view.readCoverage(),
        all: true,
      };
      return { ...REPORTS[format], content: await repository.analyst.run('writeReport', format, findings) };
    },
  },
};
