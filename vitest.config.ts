import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

// Timeouts only catch a hang; no test measures speed.
const MINUTE = 60_000;

/** These need only Node, but take too long for `npm test`, so they run with the system tests. */
const LONG = [
  'test/cli/long-runs.test.ts',
  'test/formats/{fuzz,limits}.test.ts',
  'test/forms/growth.test.ts',
  'test/forms/sop/{columns,exhaustive}.test.ts',
  'test/kernel/*.test.ts',
  'test/parallel/minimize-async.test.ts',
];

/** Files that take a minute or more. One that began last would leave the other cores idle. */
const LONGEST = /system\/(differential|esop|formats|manual|package|playground|workloads)\.test/;

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rankOf = ({ moduleId }: TestSpecification): number => (LONGEST.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rankOf(a) - rankOf(b));
  }
}

const isChecked = Boolean(process.env.CORTADO_CHECKED);
const setupFiles = isChecked ? ['test/kernel/use-checked.ts'] : [];

export default defineConfig({
  test: {
    sequence: { sequencer: LongestFirst },
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/system/**', ...LONG],
          setupFiles,
          testTimeout: MINUTE,
          maxWorkers: '100%',
          // Loading the library and warming its kernels for each file would take as long as the tests do.
          isolate: isChecked,
          sequence: { groupOrder: 0 },
        },
      },
      {
        test: {
          name: 'system',
          include: ['test/system/**/*.test.ts', ...LONG],
          setupFiles,
          testTimeout: 5 * MINUTE,
          hookTimeout: 5 * MINUTE,
          maxWorkers: '100%',
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
