// The blocks in the editor: the real tag as a preview, and a control for each attribute. PHP registers the rest.
(({ blockEditor, blocks, components, element, i18n: { __ } }, { script, tags }) => {
  const { createElement: h, useEffect, useRef } = element;

  /** A half-typed team or date is not worth a request, or an error. */
  const TYPING_MS = 500;

  /** The canvas may be a frame, with a registry of tags of its own. */
  function loadTagsInto(page) {
    if (page.getElementById('hockey-elements-js')) return;
    page.head.append(
      Object.assign(page.createElement('script'), { id: 'hockey-elements-js', type: 'module', src: script }),
    );
  }

  /** An author's & is saved as &amp;. A textarea reads references and never makes elements. */
  function decoded(value = '') {
    const area = document.createElement('textarea');
    area.innerHTML = String(value).replaceAll('<', '&lt;');
    return area.value;
  }

  function makeTag(page, name, attributes) {
    const { fields, defaults } = tags[name];
    const tag = page.createElement(name);
    const own = fields.map((field) => [field.name, attributes[field.name]]).filter(([, value]) => (value ?? '') !== '');
    for (const [key, value] of Object.entries({ ...defaults, ...Object.fromEntries(own) })) {
      if (value !== false) tag.setAttribute(key, value === true ? '' : decoded(value));
    }
    // A frame's own address is a blob's, against which no path resolves.
    if (defaults.proxy) tag.setAttribute('proxy', new URL(defaults.proxy, location.href));
    return tag;
  }

  function Preview({ name, attributes }) {
    const holder = useRef();
    useEffect(() => {
      loadTagsInto(holder.current.ownerDocument);
      // A click selects the block, and follows no link out of the editor.
      holder.current.inert = true;
      // The editor's own resets, which no reader gets, would indent the tags' lists.
      const box = holder.current.shadowRoot ?? holder.current.attachShadow({ mode: 'open' });
      const show = () => box.replaceChildren(makeTag(box.ownerDocument, name, attributes));
      const timer = setTimeout(show, box.firstChild ? TYPING_MS : 0);
      return () => clearTimeout(timer);
    }, [name, attributes]);
    return h('div', { ref: holder, style: { minHeight: '3em' } });
  }

  function control({ name, label, description: help, flag, values }, value, set) {
    const common = { key: name, label, help, onChange: (next) => set({ [name]: next === '' ? undefined : next }) };
    if (flag) return h(components.ToggleControl, { ...common, checked: !!value });
    if (values.length === 0) return h(components.TextControl, { ...common, value: decoded(value) });
    const choices = [...new Set([...values, value].filter(Boolean))].map((each) => ({ value: each, label: each }));
    const options = [{ value: '', label: __('Default', 'hockey-elements') }, ...choices];
    return h(components.SelectControl, { ...common, options, value: value ?? '' });
  }

  function Edit({ name: block, attributes, setAttributes }) {
    const [, name] = block.split('/');
    const panel = (title, shared) =>
      h(
        components.PanelBody,
        { title, initialOpen: !shared },
        tags[name].fields
          .filter((field) => field.shared === shared)
          .map((field) => control(field, attributes[field.name], setAttributes)),
      );
    return h(
      'div',
      blockEditor.useBlockProps(),
      h(
        blockEditor.InspectorControls,
        null,
        panel(__('What to show', 'hockey-elements'), false),
        panel(__('Look and updates', 'hockey-elements'), true),
      ),
      h(Preview, { name, attributes }),
    );
  }

  for (const [name, { title }] of Object.entries(tags)) {
    blocks.registerBlockType(`hockey-elements/${name}`, { title, edit: Edit, save: () => null });
  }
})(window.wp, window.hockeyElements);
