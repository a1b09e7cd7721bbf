<?php
/** The addresses that the pass-through will fetch, and how long each kind of answer is kept. */

namespace HockeyElements;

defined( 'ABSPATH' ) || exit;

/** A page adds its own 15 seconds to this. */
const LIVE = 10;
const SOON = 60;
const SLOW = 300;
const LONG = 3600;

const LONGEST_URL = 1024;

/** For each host, patterns of whole paths and their seconds. */
const PATHS = array(
	'api-web.nhle.com'   => array(
		'/v1/(score|schedule)/(now|\d{4}-\d\d-\d\d)'                   => LIVE,
		'/v1/gamecenter/\d+/(landing|boxscore|play-by-play|right-rail)' => LIVE,
		'/v1/club-schedule-season/\w+/(now|\d{8})'                     => SOON,
		'/v1/standings/(now|\d{4}-\d\d-\d\d)'                          => SOON,
		'/v1/playoff-bracket/\d{4}'                                    => SOON,
		'/v1/club-stats/\w+/\d{8}/\d+'                                 => SLOW,
		'/v1/player/\d+/(landing|game-log/\d{8}/\d+)'                  => SLOW,
		'/v1/(standings-season|roster/\w+/(current|\d{8}))'            => LONG,
		'/v1/draft/picks/\d{4}/all'                                    => SLOW,
	),
	'api.nhle.com'       => array(
		'/stats/rest/en/shiftcharts'                       => SOON,
		'/stats/rest/en/(game|(skater|goalie)/summary)'    => SLOW,
		'/stats/rest/en/(season|team|(skater|goalie)/bios)' => LONG,
	),
	'search.d3.nhle.com' => array( '/api/v1/search/player' => LONG ),
	'records.nhl.com'    => array( '/site/api/(draft|franchise)' => LONG ),
	'wsr.nhle.com'       => array( '/sprites/\d{8}/\d+/ev\d+\.json' => LONG ),
	'www.nhl.com'        => array( '/scores/htmlreports/\d{8}/(PL|TH|TV|RO)\d{6}\.HTM' => SOON ),
);

/** HockeyTech has one path for everything. Its views, as `feed/view`, take the place of paths. */
const HOCKEYTECH = 'lscluster.hockeytech.com';
const CLIENTS    = array( 'ahl', 'pwhl', 'ohl', 'whl', 'lhjmq' );
const VIEWS      = array(
	'modulekit/(scorebar|gamesbydate)'                                                   => LIVE,
	'statviewfeed/(gameSummary|gameCenterPlayByPlay)|gc/(gamesummary|pxpverbose)'        => LIVE,
	'modulekit/(schedule|brackets|gameshifts)|statviewfeed/(schedule|teams)'             => SOON,
	'modulekit/(gamesperday|player|statviewtype)|statviewfeed/(player|players)'          => SLOW,
	'modulekit/(seasons|teamsbyseason|roster|searchplayers)|statviewfeed/(bootstrap|roster)' => LONG,
);

/** The parameters that each host may be sent. HockeyTech's `callback`, which would make a script, is not one. */
const PARAMETERS = array(
	'api.nhle.com'       => 'cayenneExp|isAggregate|isGame|limit|sort|start',
	'search.d3.nhle.com' => 'culture|limit|q',
	'records.nhl.com'    => 'cayenneExp',
	HOCKEYTECH           => 'category|client_code|context|end_date|feed|fetch_date|first|fmt|game_id|groupTeamsBy|key|lang'
		. '|lang_code|league_id|limit|location|month|numberofdaysahead|numberofdaysback|pageName|player_id|position'
		. '|qualified|rookies|search_term|season|season_id|site_id|sort|special|start_date|statsType|tab|team|team_id'
		. '|type|view',
);

function seconds_in( array $table, string $subject ): ?int {
	foreach ( $table as $pattern => $seconds ) {
		if ( preg_match( "~^($pattern)$~D", $subject ) ) {
			return $seconds;
		}
	}
	return null;
}

function hockeytech_seconds( string $path, string $query ): ?int {
	parse_str( $query, $given );
	$given += array_fill_keys( array( 'client_code', 'feed', 'tab', 'view' ), '' );
	if ( '/feed/index.php' !== $path || ! in_array( $given['client_code'], CLIENTS, true ) ) {
		return null;
	}
	return seconds_in( VIEWS, $given['feed'] . '/' . $given[ 'gc' === $given['feed'] ? 'tab' : 'view' ] );
}

/** The `url`, `host` and `seconds` of a feed, or null for any other address. */
function route_of( string $url ): ?array {
	if ( strlen( $url ) > LONGEST_URL || ! preg_match( '~^https://([^/]+)([^?]+)(?:\?(.+))?$~D', $url, $parts ) ) {
		return null;
	}
	[ , $host, $path, $query ] = $parts + array( 3 => '' );
	foreach ( '' === $query ? array() : explode( '&', $query ) as $pair ) {
		if ( ! isset( PARAMETERS[ $host ] ) || ! preg_match( '~^(' . PARAMETERS[ $host ] . ')=[\w%+=.*-]*$~D', $pair ) ) {
			return null;
		}
	}
	$seconds = HOCKEYTECH === $host ? hockeytech_seconds( $path, $query ) : seconds_in( PATHS[ $host ] ?? array(), $path );
	return $seconds ? compact( 'url', 'host', 'seconds' ) : null;
}

/** Which allowance a request counts against. Live scores have their own, so other addresses cannot use it up. */
function allowance_for( array $route, bool $held ): string {
	if ( preg_match( '~/v1/score/(.+)~', $route['url'], $day ) && abs( strtotime( $day[1] ) - time() ) < 2 * DAY_IN_SECONDS ) {
		return 'tonight';
	}
	if ( ! $held ) {
		return 'new';
	}
	return false === strpos( $route['url'], '&view=scorebar&' ) ? 'held' : 'scorebar';
}

/** An NHL feed whose games are all official (`OFF`) has stopped changing, unless it is the one that follows the day. */
function seconds_for( array $route, string $body ): int {
	preg_match_all( '/"gameState": ?"(\w+)"/', $body, $states );
	$settled = array( 'OFF' ) === array_unique( $states[1] ) && '/now' !== substr( $route['url'], -4 );
	return $settled ? max( SLOW, $route['seconds'] ) : $route['seconds'];
}
