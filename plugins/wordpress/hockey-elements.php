<?php
/**
 * Plugin Name: Hockey Elements
 * Description: Live scores, schedules, standings, players and shot maps of the NHL, AHL, PWHL, OHL, WHL and QMJHL, as blocks and shortcodes.
 * Version: {{version}}
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * Text Domain: hockey-elements
 * Update URI: false
 */

namespace HockeyElements;

defined( 'ABSPATH' ) || exit;

const PLUGIN_FILE = __FILE__;

require __DIR__ . '/includes/blocks.php';
require __DIR__ . '/includes/cache.php';
require __DIR__ . '/includes/feeds.php';
require __DIR__ . '/includes/limits.php';
require __DIR__ . '/includes/pass-through.php';
require __DIR__ . '/includes/routes.php';
require __DIR__ . '/includes/shortcodes.php';
require __DIR__ . '/includes/tags.php';
require __DIR__ . '/includes/upstream.php';

// Late enough for a theme's filters, and before other plugins can take a feed's `lang` or `feed` for their own.
add_action( 'after_setup_theme', __NAMESPACE__ . '\pass_through', -100 );
add_action( 'init', __NAMESPACE__ . '\register_shortcodes' );
add_action( 'init', __NAMESPACE__ . '\register_blocks' );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_editor' );
add_filter( 'block_categories_all', __NAMESPACE__ . '\add_block_category' );
add_filter( 'script_loader_tag', __NAMESPACE__ . '\as_module', 10, 3 );
