<?php
/** A shortcode for each tag, with the tag's name and attributes. */

namespace HockeyElements;

defined( 'ABSPATH' ) || exit;

function register_shortcodes(): void {
	foreach ( array_keys( manifest()['tags'] ) as $tag ) {
		add_shortcode( $tag, __NAMESPACE__ . '\render_shortcode' );
	}
}

/** WordPress knows only straight quotes, and splits a pasted team=“Maple Leafs” at the space. */
function rejoin_curly_quotes( array $attributes ): array {
	$joined = array();
	$open   = null;
	foreach ( $attributes as $name => $value ) {
		if ( $open && is_int( $name ) ) {
			[ $name, $value ] = array( $open, "$joined[$open] $value" );
		}
		$joined[ $name ] = $value;
		$open            = is_string( $name ) && preg_match( '/^[“”‘«](?!.*[“”’»″]$)/u', $value ) ? $name : null;
	}
	return $joined;
}

/** Tells those who can mend the post, and nobody else. */
function ignored_notice( string $tag, array $ignored ): string {
	if ( ! $ignored || ! current_user_can( 'edit_post', get_the_ID() ) ) {
		return '';
	}
	/* translators: 1: a shortcode's name, 2: the attributes that it lacks, 3: those that it has. */
	$format  = __( '%1$s has no attribute %2$s. Use %3$s. Only people who can edit this post see this note.', 'hockey-elements' );
	$message = sprintf( $format, $tag, implode( ', ', $ignored ), implode( ', ', array_keys( fields_of( $tag ) ) ) );
	return '<p class="hockey-elements-note"><small>' . escape_value( $message ) . '</small></p>';
}

function render_shortcode( $attributes, $content, string $tag ): string {
	$fields  = fields_of( $tag );
	$given   = array();
	$ignored = array();
	foreach ( rejoin_curly_quotes( is_array( $attributes ) ? $attributes : array() ) as $key => $value ) {
		// A word with no value, such as `details`, comes under a number.
		$bare = is_int( $key );
		$name = strtr( strtolower( $bare ? $value : $key ), '_', '-' );
		if ( $bare ? $fields[ $name ]['flag'] ?? false : isset( $fields[ $name ] ) || 'class' === $name ) {
			$given[ $name ] = $bare ?: $value;
		} else {
			$ignored[] = $bare ? $value : $key;
		}
	}
	return tag_html( $tag, $given, wp_kses_post( (string) $content ) ) . ignored_notice( $tag, $ignored );
}
