<?php
/** What keeps the site polite to the leagues, however many readers it has. */

namespace HockeyElements;

defined( 'ABSPATH' ) || exit;

/** Names of transients. Counting in one is not atomic, so a burst may pass a limit by a few requests. */
const SPENT  = 'hockey_elements_spent';
const PAUSES = 'hockey_elements_pauses';

const LIMITS = array(
	'body_bytes'          => 8 * MB_IN_BYTES,
	'cache_bytes'         => 32 * MB_IN_BYTES,
	'cache_feeds'         => 2000,
	'requests_per_minute' => 240,
	// A page gives up after 8 seconds, and should get the last good answer before then.
	'timeout_seconds'     => 6,
);

function limit( string $name ) {
	return apply_filters( 'hockey_elements_limits', LIMITS )[ $name ] ?? LIMITS[ $name ];
}

/** Takes one request from this minute's allowance for `$kind`. False if there is none left. */
function spend( string $kind ): bool {
	$spent = get_site_transient( SPENT );
	if ( ! $spent || $spent['since'] <= time() - MINUTE_IN_SECONDS ) {
		$spent = array( 'since' => time() );
	}
	$spent[ $kind ] = ( $spent[ $kind ] ?? 0 ) + 1;
	if ( $spent[ $kind ] > limit( 'requests_per_minute' ) ) {
		return false;
	}
	set_site_transient( SPENT, $spent, MINUTE_IN_SECONDS );
	return true;
}

/** The seconds for which a host still wants to be left alone. */
function pause_left( string $host ): int {
	return max( 0, ( ( get_site_transient( PAUSES ) ?: array() )[ $host ] ?? 0 ) - time() );
}

/** `$retry_after` is the header: seconds, a date or nothing. */
function pause_host( string $host, string $retry_after ): void {
	$until  = preg_match( '/^\d+$/', $retry_after ) ? time() + (int) $retry_after : ( strtotime( $retry_after ) ?: time() + 30 );
	$pauses = array( $host => (int) min( $until, time() + HOUR_IN_SECONDS ) ) + ( get_site_transient( PAUSES ) ?: array() );
	set_site_transient( PAUSES, $pauses, HOUR_IN_SECONDS );
}
