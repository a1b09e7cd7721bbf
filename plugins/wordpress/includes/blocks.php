<?php
/** A block for each tag. A post stores only its attributes, so there is no HTML for WordPress to strip. */

namespace HockeyElements;

defined( 'ABSPATH' ) || exit;

function register_blocks(): void {
	foreach ( manifest()['tags'] as $tag => $about ) {
		register_block_type(
			"hockey-elements/$tag",
			array(
				'api_version'     => version_compare( get_bloginfo( 'version' ), '6.3', '<' ) ? 2 : 3,
				'title'           => $about['title'],
				'description'     => $about['description'],
				'icon'            => $about['icon'],
				'category'        => 'hockey',
				'keywords'        => array( 'hockey', 'nhl', 'pwhl', $tag ),
				'supports'        => array( 'align' => array( 'wide', 'full' ), 'html' => false ),
				'attributes'      => array_map(
					fn( $field ) => array( 'type' => $field['flag'] ? 'boolean' : 'string' ),
					fields_of( $tag )
				),
				'render_callback' => fn( $attributes ) => sprintf(
					'<div %s>%s</div>',
					get_block_wrapper_attributes(),
					tag_html( $tag, array_intersect_key( $attributes, fields_of( $tag ) ) )
				),
			)
		);
	}
}

function add_block_category( $categories ) {
	$categories[] = array( 'slug' => 'hockey', 'title' => __( 'Hockey', 'hockey-elements' ) );
	return $categories;
}

function enqueue_editor(): void {
	$tags = manifest()['tags'];
	foreach ( array_keys( $tags ) as $tag ) {
		$tags[ $tag ]['defaults'] = site_attributes( $tag );
	}
	$needs = array( 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-element', 'wp-i18n' );
	$data  = wp_json_encode( array( 'script' => script_url(), 'tags' => $tags ), JSON_HEX_TAG );
	wp_enqueue_script( 'hockey-elements-editor', plugins_url( 'editor.js', PLUGIN_FILE ), $needs, manifest()['version'], true );
	wp_add_inline_script( 'hockey-elements-editor', "window.hockeyElements = $data;", 'before' );
}
