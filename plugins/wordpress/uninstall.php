<?php
/** Removes all that the plugin stored. Posts keep their blocks and shortcodes. */

namespace HockeyElements;

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

require_once __DIR__ . '/includes/cache.php';
require_once __DIR__ . '/includes/limits.php';

Cache::remove();
delete_site_transient( SPENT );
delete_site_transient( PAUSES );
