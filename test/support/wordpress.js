// Debian's WordPress, copied to a temporary folder and started on loopback with a database of its own.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort, startProgram } from './stand-in.js';

const run = promisify(execFile);
const DEBIAN = '/usr/share/wordpress';
const THEME = 'twentytwentythree';

export const AUTHOR = { log: 'author', pwd: 'only-for-this-test' };

const configOf = (constants) => `<?php
${Object.entries(constants)
  .map(([name, value]) => `define('${name}', ${JSON.stringify(value)});`)
  .join('\n')}
$table_prefix = 'wp_';
require_once ABSPATH . 'wp-settings.php';`;

/** No mail and no avatars, and the plugin's filters take their values from options that a test can set. */
const HARNESS = `<?php
add_filter('pre_wp_mail', '__return_true');
add_filter('pre_option_show_avatars', fn() => '0');
add_filter('hockey_elements_limits', fn($limits) => get_option('test_limits', []) + $limits);
add_filter('hockey_elements_defaults', fn($defaults) => get_option('test_defaults', []) + $defaults);`;

async function copyWordPress(root, constants) {
  if (!existsSync(DEBIAN)) throw new Error(`This test needs Debian's wordpress package, in ${DEBIAN}.`);
  for (const name of ['themes', 'plugins', 'mu-plugins'])
    mkdirSync(join(root, 'wp-content', name), { recursive: true });
  const copy = `cp -rL ${DEBIAN}/*.php ${DEBIAN}/wp-admin ${DEBIAN}/wp-includes . && cp -rL ${DEBIAN}/wp-content/themes/${THEME} wp-content/themes`;
  await run('sh', ['-c', copy], { cwd: root });
  writeFileSync(join(root, 'wp-config.php'), configOf(constants));
  writeFileSync(join(root, 'wp-content/mu-plugins/harness.php'), HARNESS);
}

function startDatabase(folder, socket) {
  mkdirSync(folder);
  const flags = `--no-defaults --skip-networking --skip-grant-tables --innodb-log-file-size=8M --innodb-flush-log-at-trx-commit=0`;
  const create = `(new mysqli('localhost', 'root', '', '', 0, '${socket}'))->query('CREATE DATABASE wordpress');`;
  const words = [...flags.split(' '), `--datadir=${folder}`, `--socket=${socket}`, `--user=${userInfo().username}`];
  return startProgram('mariadbd', words, () => run('php', ['-r', create]));
}

/** A site with an author, and the plugin installed from its zip. `upstream` stands in for the leagues. */
export async function startWordPress(upstream) {
  const folder = mkdtempSync(join(tmpdir(), 'hockey-wordpress-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  const [root, socket, zip, log] = ['site', 'db.sock', 'plugin.zip', 'debug.log'].map((name) => join(folder, name));
  const host = `127.0.0.1:${await freePort()}`;
  const url = `http://${host}`;
  const [stopDatabase] = await Promise.all([
    startDatabase(join(folder, 'db'), socket),
    run(process.execPath, ['--import', './scripts/register.js', 'scripts/wordpress-zip.js', zip]),
    copyWordPress(root, {
      ...{
        DB_NAME: 'wordpress',
        DB_USER: 'root',
        DB_PASSWORD: '',
        DB_HOST: `localhost:${socket}`,
        DB_CHARSET: 'utf8mb4',
      },
      ...{ WP_HOME: url, WP_SITEURL: url, WP_DEBUG: true, WP_DEBUG_LOG: log, WP_DEBUG_DISPLAY: false },
      // WordPress still lets itself call the site's own host, which is where the stand-in is.
      ...{
        WP_HTTP_BLOCK_EXTERNAL: true,
        DISABLE_WP_CRON: true,
        FS_METHOD: 'direct',
        HOCKEY_ELEMENTS_UPSTREAM: upstream,
      },
    }),
  ]);

  /** Runs PHP inside the site, with `input` as `$input`, and gives what it returns. */
  async function php(code, input = null, first = '') {
    const program = `${first} $_SERVER['HTTP_HOST'] = '${host}'; require 'wp-load.php'; require_once 'wp-admin/includes/admin.php';
      echo json_encode((function ($input) { global $wpdb; ${code} })(json_decode(file_get_contents('php://stdin'), true)));`;
    const running = run('php', ['-r', program], { cwd: root });
    running.child.stdin.end(JSON.stringify(input));
    return JSON.parse(
      (await running.catch(({ stdout }) => Promise.reject(new Error(stdout + readFileSync(log))))).stdout,
    );
  }

  const install = `require_once 'wp-admin/includes/upgrade.php';
    wp_install('The Blue Line', 'admin', 'admin@example.org', false);
    wp_insert_user(['user_login' => $input['log'], 'user_pass' => $input['pwd'], 'role' => 'author']);`;
  await php(install, AUTHOR, `define('WP_INSTALLING', true);`);
  const upload = `require_once 'wp-admin/includes/class-wp-upgrader.php';
    $upgrader = new Plugin_Upgrader(new Automatic_Upgrader_Skin());
    return $upgrader->install($input) === true ? activate_plugin($upgrader->plugin_info()) : $upgrader->skin->get_upgrade_messages();`;
  const trouble = await php(upload, zip);
  if (trouble) throw new Error(`The plugin did not install: ${JSON.stringify(trouble)}`);

  const serve = ['-d', 'opcache.enable_cli=1', '-S', host, '-t', root];
  const stopServer = await startProgram('php', serve, () => fetch(url), { PHP_CLI_SERVER_WORKERS: '6' });
  return {
    url,
    php,
    /** Publishes as the author, through WordPress's filters, and gives the post's address. */
    publish: (content, who = AUTHOR.log) =>
      php(
        `wp_set_current_user(null, '${who}');
        return get_permalink(wp_insert_post(wp_slash(['post_title' => 'Game night', 'post_status' => 'publish', 'post_content' => $input])));`,
        content,
      ),
    /** PHP's notices and errors that name the plugin. */
    complaints: () => (existsSync(log) ? readFileSync(log, 'utf8') : '').match(/.*(hockey[-_]?elements).*/gi) ?? [],
    close: () => Promise.all([stopServer(), stopDatabase()]),
  };
}
