<?php
/**
 * Answers `index.php?hockey-feed=/HOST/PATH?QUERY` from `https://HOST/PATH?QUERY`. A parameter works with any
 * permalinks, and web servers would take a path that ends in HockeyTech's `index.php` for a script of the site's.
 */

namespace HockeyElements;

defined( 'ABSPATH' ) || exit;

const PARAMETER = 'hockey-feed=';

/** With no host, so that it holds under each of the site's names. */
function pass_through_url(): string {
	return wp_make_link_relative( site_url( 'index.php?' . PARAMETER ) );
}

/** Whatever a league sends is plain text here, so that it can be neither a page nor a script of this site. */
function reply( int $status, string $body, array $headers = array() ): void {
	// Other plugins' buffers would rewrite a report as if it were a page, or compress it twice.
	while ( ob_get_level() && ob_end_clean() ) {
		continue;
	}
	status_header( $status );
	// A shared cache may keep this answer.
	header_remove( 'Set-Cookie' );
	$headers += array(
		'Content-Type'            => 'text/plain; charset=utf-8',
		'Content-Security-Policy' => 'sandbox',
		'X-Content-Type-Options'  => 'nosniff',
		'X-Robots-Tag'            => 'noindex',
		'Cache-Control'           => 'no-store',
	);
	foreach ( $headers as $name => $value ) {
		header( "$name: $value" );
	}
	if ( 304 !== $status ) {
		header( 'Content-Length: ' . strlen( $body ) );
		echo $body;
	}
	exit;
}

function reply_with_feed( object $row ): void {
	$etag    = md5( $row->body );
	$headers = array( 'ETag' => "W/\"$etag\"", 'Vary' => 'Accept-Encoding' );
	if ( $row->failure ) {
		$headers['Hockey-Stale-Since'] = gmdate( 'D, d M Y H:i:s \G\M\T', (int) $row->fetched );
	} else {
		$headers['Cache-Control'] = 'public, max-age=' . max( 0, $row->expires - time() );
		if ( false !== strpos( $_SERVER['HTTP_IF_NONE_MATCH'] ?? '', $etag ) ) {
			reply( 304, '', $headers );
		}
	}
	if ( false !== strpos( $_SERVER['HTTP_ACCEPT_ENCODING'] ?? '', 'gzip' ) ) {
		reply( 200, gzip_of( $row ), $headers + array( 'Content-Encoding' => 'gzip' ) );
	}
	reply( 200, gzdecode( gzip_of( $row ) ), $headers );
}

function pass_through(): void {
	$query = $_SERVER['QUERY_STRING'] ?? '';
	if ( 0 !== strpos( $query, PARAMETER ) ) {
		return;
	}
	// Page caches heed this. They would keep a live score for hours.
	defined( 'DONOTCACHEPAGE' ) || define( 'DONOTCACHEPAGE', true );
	if ( 'GET' !== $_SERVER['REQUEST_METHOD'] ) {
		reply( 405, 'Only GET is allowed.', array( 'Allow' => 'GET' ) );
	}
	$route = route_of( 'https:/' . substr( $query, strlen( PARAMETER ) ) );
	if ( ! $route ) {
		reply( 403, 'Ask for ?' . PARAMETER . "/HOST/PATH, where that is one of the leagues' feeds." );
	}
	try {
		$row = read_feed( $route );
	} catch ( Failure $failure ) {
		reply( $failure->getCode(), $failure->getMessage() );
	}
	if ( isset( $row->body ) ) {
		reply_with_feed( $row );
	}
	$pause = pause_left( $route['host'] );
	reply( (int) $row->failure, $row->reason, $pause ? array( 'Retry-After' => $pause ) : array() );
}
