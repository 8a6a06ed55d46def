"""Sphinx settings. tools/build_site.py copies this file beside the pages that it has made."""

from ivlit import __version__
from ivlit.app.course.course_pages import navigation

project = html_title = navigation().title
release = __version__
extensions = ["myst_nb"]
exclude_patterns = ["downloads"]

nb_execution_mode = "off"
nb_code_prompt_show, nb_code_prompt_hide = "Show a solution", "Hide the solution"
nb_merge_streams = True
myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 3
myst_dmath_double_inline = True
add_module_names = False
toc_object_entries_show_parents = "hide"

mathjax_path = "mathjax/tex-chtml-full.js"

html_theme = "furo"
html_theme_options = {
    "light_css_variables": {"color-brand-primary": "#0072b2", "color-brand-content": "#0072b2"}
}
html_static_path = ["_static"]
html_css_files = ["ivlit.css"]
html_js_files = ["explorer.js"]
html_favicon = "_static/icon.svg"
html_copy_source = html_show_copyright = False
