<?php
/** Decides between the cache and the league. */

namespace HockeyElements;

defined( 'ABSPATH' ) || exit;

/** How long a failure is remembered, by its status. A missing feed is seldom there a moment later. */
const BACK_OFF = array( 404 => 30, 429 => 5, 502 => 5 );

/** An answer shorter than this is an error or an empty list sent as HTTP 200. It never replaces a real one. */
const SLIGHT_BYTES = 100;

/** Rows hold bodies compressed, and as text because WordPress checks what it stores against a character set. */
function gzip_of( object $row ): string {
	return base64_decode( $row->body );
}

function holds_real_feed( ?object $row ): bool {
	return isset( $row->body ) && strlen( gzdecode( gzip_of( $row ) ) ) >= SLIGHT_BYTES;
}

/** The columns that asking the league changes. */
function ask_league( array $route, ?object $old ): array {
	try {
		$text   = fetch_feed_body( $route );
		$slight = strlen( $text ) < SLIGHT_BYTES;
		if ( $slight && holds_real_feed( $old ) ) {
			throw new Failure( "{$route['host']} sent next to nothing.", 502 );
		}
		$body    = base64_encode( gzencode( $text ) );
		$seconds = $slight ? LIVE : seconds_for( $route, $text );
		$columns = array( 'body' => $body, 'bytes' => strlen( $body ), 'fetched' => time(), 'failure' => 0 );
	} catch ( Failure $failure ) {
		$seconds = BACK_OFF[ $failure->getCode() ];
		$columns = array( 'failure' => $failure->getCode(), 'reason' => $failure->getMessage() );
	}
	return $columns + array( 'asked' => time(), 'expires' => time() + $seconds );
}

/** Why the league may not be asked now. */
function refusal( array $route, ?object $row ): ?array {
	if ( pause_left( $route['host'] ) ) {
		return array( 'failure' => 429, 'reason' => "{$route['host']} asked for a pause." );
	}
	$kind   = allowance_for( $route, isset( $row->body ) );
	$reason = 'This site has made its ' . limit( 'requests_per_minute' ) . ' requests of this kind for the minute.';
	return spend( $kind ) ? null : array( 'failure' => 503, 'reason' => $reason );
}

function with_columns( ?object $row, array $columns ): object {
	return (object) ( $columns + (array) $row );
}

/** A row with a `body`, a `failure` or both. Readers who miss together share one request. */
function read_feed( array $route ): object {
	$cache   = new Cache( $route['url'] );
	$give_up = microtime( true ) + limit( 'timeout_seconds' ) + 1;
	do {
		$row = $cache->read();
		if ( $row && $row->expires > time() ) {
			return $row;
		}
		if ( ! $row || $row->claimed < time() ) {
			$refusal = refusal( $route, $row );
			if ( $refusal ) {
				return with_columns( $row, $refusal );
			}
			if ( $cache->claim() ) {
				$columns = ask_league( $route, $row );
				$cache->write( $columns );
				return with_columns( $row, $columns );
			}
		} elseif ( isset( $row->body ) && $row->expires > time() - LIVE ) {
			// Another request is refreshing it. Waiting would hold a PHP worker for each reader.
			return $row;
		}
		usleep( 100000 );
	} while ( microtime( true ) < $give_up );
	return with_columns( $row, array( 'failure' => 504, 'reason' => "{$route['host']} is slow to answer." ) );
}
