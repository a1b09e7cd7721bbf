<?php
/** Feeds in a table of their own. Transients could be neither bounded nor locked. */

namespace HockeyElements;

defined( 'ABSPATH' ) || exit;

/**
 * One feed's row. `body` is the last good answer, from the time `fetched`. `failure` and `reason` say what has gone
 * wrong since, if anything. Either stands until `expires`. The sites of a network share the table.
 */
final class Cache {
	/** A table of any other version is dropped and made anew. */
	const VERSION = 1;
	const OPTION  = 'hockey_elements_cache_version';

	private string $id;

	public function __construct( string $url ) {
		$this->id = hash( 'sha256', $url );
		if ( self::VERSION !== (int) get_site_option( self::OPTION ) ) {
			self::remove();
			self::create();
		}
	}

	public static function remove(): void {
		self::query( 'DROP TABLE IF EXISTS {table}' );
		delete_site_option( self::OPTION );
	}

	public function read(): ?object {
		global $wpdb;
		// A site may have been moved without this table.
		$quiet = $wpdb->suppress_errors();
		$found = self::query( 'SELECT * FROM {table} WHERE id = %s', $this->id );
		$wpdb->suppress_errors( $quiet );
		if ( false === $found ) {
			self::create();
			return null;
		}
		return $wpdb->last_result[0] ?? null;
	}

	/** Whether this request is the one that may refresh the feed. The claim lapses, should it die. */
	public function claim(): bool {
		$now   = time();
		$until = $now + (int) limit( 'timeout_seconds' ) + 4;
		return self::query( 'INSERT IGNORE INTO {table} (id, claimed) VALUES (%s, %d)', $this->id, $until )
			|| self::query( 'UPDATE {table} SET claimed = %d WHERE id = %s AND claimed < %d AND expires <= %d', $until, $this->id, $now, $now );
	}

	/** Ends the claim. */
	public function write( array $columns ): void {
		global $wpdb;
		$wpdb->update( self::table(), $columns + array( 'claimed' => 0 ), array( 'id' => $this->id ) );
		self::trim();
	}

	/** Past a limit, drops the feeds that the leagues were asked for longest ago. */
	private static function trim(): void {
		global $wpdb;
		self::query( 'SELECT COUNT(*) AS feeds, SUM(bytes) AS bytes FROM {table}' );
		$feeds = $wpdb->last_result[0]->feeds - limit( 'cache_feeds' );
		$bytes = $wpdb->last_result[0]->bytes - limit( 'cache_bytes' );
		if ( $feeds <= 0 && $bytes <= 0 ) {
			return;
		}
		self::query( 'SELECT id, bytes FROM {table} WHERE claimed < %d ORDER BY asked', time() );
		foreach ( $wpdb->last_result as $row ) {
			if ( $feeds-- <= 0 && $bytes <= 0 ) {
				break;
			}
			self::query( 'DELETE FROM {table} WHERE id = %s', $row->id );
			$bytes -= $row->bytes;
		}
	}

	private static function create(): void {
		$made = self::query(
			'CREATE TABLE IF NOT EXISTS {table} (
				id CHAR(64) NOT NULL PRIMARY KEY,
				body MEDIUMTEXT NULL,
				bytes INT NOT NULL DEFAULT 0,
				fetched BIGINT NOT NULL DEFAULT 0,
				asked BIGINT NOT NULL DEFAULT 0,
				expires BIGINT NOT NULL DEFAULT 0,
				claimed BIGINT NOT NULL DEFAULT 0,
				failure SMALLINT NOT NULL DEFAULT 0,
				reason TEXT NULL
			)'
		);
		if ( false === $made ) {
			throw new Failure( 'The database does not let Hockey Elements create its table, ' . self::table() . '.', 500 );
		}
		update_site_option( self::OPTION, self::VERSION );
	}

	private static function table(): string {
		global $wpdb;
		return "{$wpdb->base_prefix}hockey_elements_feeds";
	}

	/** The number of rows, or false. A database error that is printed would spoil the answer. */
	private static function query( string $sql, ...$values ) {
		global $wpdb;
		$sql    = str_replace( '{table}', self::table(), $sql );
		$shown  = $wpdb->hide_errors();
		$result = $wpdb->query( $values ? $wpdb->prepare( $sql, $values ) : $sql );
		$wpdb->show_errors( $shown );
		return $result;
	}
}
