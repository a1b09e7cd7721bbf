import hockeyElements from 'hockey-elements/eleventy';

export default function (eleventyConfig) {
  eleventyConfig.addPlugin(hockeyElements, { assets: 'hockey' });
  eleventyConfig.setInputDirectory('src');
}
