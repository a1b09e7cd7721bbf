<?php
/** Gets one feed from its league. */

namespace HockeyElements;

defined( 'ABSPATH' ) || exit;

const MAX_REDIRECTS = 4;

/** Its code is the HTTP status for the reader. */
final class Failure extends \Exception {}

function request( array $route, float $deadline ): array {
	$url      = $route['url'];
	$upstream = defined( 'HOCKEY_ELEMENTS_UPSTREAM' ) ? untrailingslashit( HOCKEY_ELEMENTS_UPSTREAM ) : 'https:/';
	$response = wp_remote_get(
		$upstream . substr( $url, strlen( 'https:/' ) ),
		array(
			'redirection'         => 0,
			'timeout'             => max( 1, $deadline - microtime( true ) ),
			'limit_response_size' => limit( 'body_bytes' ) + 1,
			'user-agent'          => 'hockey-elements',
			// Goal replays are refused without it.
			'headers'             => 'wsr.nhle.com' === $route['host'] ? array( 'Referer' => 'https://www.nhl.com/' ) : array(),
		)
	);
	if ( is_wp_error( $response ) ) {
		throw new Failure( "{$route['host']} cannot be reached: {$response->get_error_message()}", 502 );
	}
	return $response;
}

/** A header that was sent twice counts once. */
function header_of( array $response, string $name ): string {
	return (string) current( (array) wp_remote_retrieve_header( $response, $name ) );
}

/** Servers send challenge pages and half answers with HTTP 200. HockeyTech's own refusals are a line of text. */
function is_whole_feed( array $route, string $body ): bool {
	if ( 'www.nhl.com' === $route['host'] ) {
		return false !== stripos( $body, 'GameInfo' ) && false !== stripos( substr( $body, -2000 ), '</html>' );
	}
	if ( HOCKEYTECH === $route['host'] && preg_match( '/^\w[^<]{0,98}$/D', $body ) ) {
		return true;
	}
	return is_array( json_decode( trim( $body, "\u{FEFF}(); \t\r\n" ), true, 512, JSON_INVALID_UTF8_IGNORE ) );
}

function body_of( array $route, array $response ): string {
	$host   = $route['host'];
	$status = (int) wp_remote_retrieve_response_code( $response );
	$body   = wp_remote_retrieve_body( $response );
	if ( 429 === $status || ( 503 === $status && header_of( $response, 'retry-after' ) ) ) {
		pause_host( $host, header_of( $response, 'retry-after' ) );
		throw new Failure( "$host asked for a pause.", 429 );
	}
	if ( 200 !== $status ) {
		throw new Failure( "$host answered with HTTP $status.", 404 === $status ? 404 : 502 );
	}
	if ( strlen( $body ) > limit( 'body_bytes' ) ) {
		throw new Failure( "$host sent more than the limit of " . limit( 'body_bytes' ) . ' bytes.', 502 );
	}
	if ( ! is_whole_feed( $route, $body ) ) {
		throw new Failure( "$host sent something that is not a whole feed.", 502 );
	}
	return $body;
}

/** Follows redirects, as from the NHL's `/now` to a date, but only to another feed. */
function fetch_feed_body( array $route ): string {
	$host     = $route['host'];
	$deadline = microtime( true ) + limit( 'timeout_seconds' );
	for ( $hops = 0; $route && $hops <= MAX_REDIRECTS; $hops++ ) {
		$response = request( $route, $deadline );
		if ( ! in_array( (int) wp_remote_retrieve_response_code( $response ), array( 301, 302, 303, 307, 308 ), true ) ) {
			return body_of( $route, $response );
		}
		$route = route_of( \WP_Http::make_absolute_url( header_of( $response, 'location' ), $route['url'] ) );
	}
	throw new Failure( "$host redirected to something that is not a feed.", 502 );
}
