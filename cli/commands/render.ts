import { addConnectionOptions } from '../connection.js';
import type { AddCommand } from '../data-command.js';
import { examplesHelp } from '../help.js';
import type { RenderFlags } from '../render/site.js';

const EXAMPLES = [
  'render page.html -o filled.html',
  'render public --assets public/hockey --strict',
  'render public --assets public/hockey --stylesheet /hockey/hockey-elements.css',
];

export const addRender: AddCommand = (program, io) => {
  const command = program
    .command('render')
    .description('Fill the tags in a page or a folder of pages with HTML that needs no script')
    .helpGroup('Publishing:')
    .argument('<path>', 'an HTML file, or a folder to search for them')
    .option('-o, --output <path>', "write here and not in place, with a folder's other files; - prints one page")
    .option('--strict', 'fail if any tag could not be brought up to date')
    .option('--assets <folder>', 'copy the scripts and hockey-elements.css here')
    .option('--stylesheet <url>', 'link hockey-elements.css at this address in place of inline styles');
  addConnectionOptions(command)
    .addHelpText('after', examplesHelp(EXAMPLES))
    .action(async (path: string, flags: RenderFlags) =>
      (await import('../render/site.js')).renderSite(path, flags, io),
    );
};
