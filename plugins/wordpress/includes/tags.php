<?php
/** Writes a tag, whether it came from a shortcode or a block. */

namespace HockeyElements;

defined( 'ABSPATH' ) || exit;

const SCRIPT = 'hockey-elements';

/** What the build wrote down: `tags` with their attributes, the `version`, and the path of the `script`. */
function manifest(): array {
	static $manifest;
	return $manifest ??= wp_json_file_decode( dirname( PLUGIN_FILE ) . '/manifest.json', array( 'associative' => true ) );
}

/** The attributes that an author may set, by name. */
function fields_of( string $tag ): array {
	return array_column( manifest()['tags'][ $tag ]['fields'], null, 'name' );
}

/** The scripts import each other, so their folder is named for its contents instead of their taking a `?ver=`. */
function script_url(): string {
	return plugins_url( manifest()['script'], PLUGIN_FILE );
}

/** What a tag has unless its author says otherwise. */
function site_attributes( string $tag ): array {
	$attributes = (array) apply_filters( 'hockey_elements_defaults', array(), $tag );
	return isset( $attributes['endpoint'] ) ? $attributes : $attributes + array( 'proxy' => pass_through_url() );
}

/** WordPress goes on to look for shortcodes in what we return, even inside attributes, so brackets are escaped too. */
function escape_value( string $value ): string {
	return strtr( htmlspecialchars( $value, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8' ), array( '[' => '&#91;', ']' => '&#93;' ) );
}

/** `$given` holds only attributes that the tag has. The tag itself checks their values. */
function tag_html( string $tag, array $given, string $fallback = '' ): string {
	if ( is_feed() ) {
		$words = __( 'See the live hockey in this post', 'hockey-elements' );
		return $fallback ?: sprintf( '<a href="%s">%s</a>', esc_url( get_permalink() ), esc_html( $words ) );
	}
	wp_enqueue_script( SCRIPT, script_url(), array(), null, true );

	$html = "<$tag";
	foreach ( array_filter( $given, fn( $value ) => '' !== $value ) + site_attributes( $tag ) as $name => $value ) {
		if ( true === $value ) {
			$html .= " $name";
		} elseif ( is_scalar( $value ) && false !== $value ) {
			// An author's & is saved as &amp;, and a shortcode has no other way to hold a quote or a bracket.
			$text  = html_entity_decode( (string) $value, ENT_QUOTES | ENT_HTML5, 'UTF-8' );
			$html .= sprintf( ' %s="%s"', $name, escape_value( $text ) );
		}
	}
	return "$html>$fallback</$tag>";
}

/** WordPress can enqueue a module itself only from 6.5. */
function as_module( $html, $handle, $src ) {
	return SCRIPT === $handle ? wp_get_script_tag( array( 'type' => 'module', 'src' => $src, 'id' => "$handle-js" ) ) : $html;
}
